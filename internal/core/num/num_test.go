package num

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

// edges holds values on both sides of every change of representation.
func edges() (values []*big.Int) {
	for _, shift := range []uint{0, 1, 5, 32, 63, 64, 65, 130} {
		for delta := int64(-2); delta <= 2; delta++ {
			v := new(big.Int).Lsh(big.NewInt(1), shift)
			v.Add(v, big.NewInt(delta))
			values = append(values, v, new(big.Int).Neg(v))
		}
	}
	return values
}

func TestArithmeticAgreesWithBig(t *testing.T) {
	for _, x := range edges() {
		for _, y := range edges() {
			a, b := FromBig(x), FromBig(y)
			check := func(op string, got Int, want *big.Int) {
				if _, small := got.Word(); got.Big().Cmp(want) != 0 || small != want.IsUint64() {
					t.Errorf("%v %s %v = %v, want %v", x, op, y, got, want)
				}
			}
			check("+", a.Add(b), new(big.Int).Add(x, y))
			check("-", a.Sub(b), new(big.Int).Sub(x, y))
			check("*", a.Mul(b), new(big.Int).Mul(x, y))
			check("cmp", I(a.Cmp(b)), big.NewInt(int64(x.Cmp(y))))
			if y.Sign() <= 0 {
				continue
			}
			check("div", a.Div(b), new(big.Int).Div(x, y))
			check("mod", a.Mod(b), new(big.Int).Mod(x, y))
			if x.Sign() >= 0 {
				check("gcd", GCD(a, b), new(big.Int).GCD(nil, nil, x, y))
			}
			if x.Sign() >= 0 && y.IsUint64() {
				check("modword", U(a.ModWord(y.Uint64())), new(big.Int).Mod(x, y))
			}
		}
	}
}

func TestSignedWords(t *testing.T) {
	for _, x := range edges() {
		if x.IsInt64() && I(x.Int64()).Big().Cmp(x) != 0 {
			t.Errorf("I(%v) = %v", x, I(x.Int64()))
		}
	}
}

func TestLogAndStripFindEveryExponent(t *testing.T) {
	for _, base := range []Int{U(2), U(3), U(10), U(1<<32 + 1), U(math.MaxUint64).Inc()} {
		power := One
		for e := range uint64(140) {
			next := power.Mul(base)
			for _, a := range []Int{power, next.Dec()} {
				if got, p := a.FloorLog(base); got != e || !p.Eq(power) {
					t.Fatalf("FloorLog(%v, %v) = %d, want %d", a, base, got, e)
				}
			}
			if rest, got := power.Mul(base.Inc()).Strip(base); got != e || !rest.Eq(base.Inc()) {
				t.Fatalf("Strip found %v * %v^%d, want exponent %d", rest, base, got, e)
			}
			power = next
		}
	}
}

func TestDivisorIsExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		d := max(random.Uint64()>>(1+random.UintN(63)), 1)
		top := math.MaxInt64 / d * d
		for _, a := range []uint64{0, d - 1, d, top - 1, top, math.MaxInt64, random.Uint64() >> 1} {
			if got := NewDivisor(d).Div(a); got != a/d {
				t.Fatalf("%d / %d = %d, want %d", a, d, got, a/d)
			}
		}
	}
}

func TestShort(t *testing.T) {
	for want, a := range map[string]Int{
		"472":                                  U(472),
		strings.Repeat("9", 40):                U(10).Pow(40).Dec(),
		"1e40":                                 U(10).Pow(40),
		"1000000000...0123456789 (41 digits)":  U(10).Pow(40).Add(U(123456789)),
		"9999999999...9876543211 (500 digits)": U(10).Pow(500).Sub(U(123456789)),
	} {
		if got := a.Short(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestOrdinal(t *testing.T) {
	for n, want := range map[int]string{
		1: "1st", 2: "2nd", 3: "3rd", 4: "4th", 11: "11th", 13: "13th", 33: "33rd", 112: "112th",
	} {
		if got := I(n).Ordinal(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRound(t *testing.T) {
	googol := U(10).Pow(100)
	for want, a := range map[string]Int{
		"1e100": googol, "1e100+2": googol.Add(U(2)), "1e100-1": googol.Dec(),
		"25e99": googol.Mul(U(5)).Div(U(2)), "999e100-7": googol.Mul(U(999)).Sub(U(7)),
		"": googol.Add(U(10).Pow(50)), "-": U(1e18), "--": U(2).Pow(300),
	} {
		if got, is := a.Round(); is != strings.Contains(want, "e") || (is && got != want) {
			t.Errorf("%v gives %s (%v), want %s", a, got, is, want)
		}
	}
}
