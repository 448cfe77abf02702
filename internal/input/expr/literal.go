package expr

import (
	"math/big"
	"strings"
	"unicode"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/lazy"
	"example.com/josephus/internal/core/num"
)

// Thousands may be set off by commas, apostrophes or any kind of space, in
// threes. Underscores may stand between any digits.
var (
	thousands       = lazy.Regexp(`^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:['’]\d{3})+|(?:\p{Zs}\d{3})+)`)
	pointedThousand = lazy.Regexp(`^[1-9]\d{0,2}\.000(?:[^\deE]|$)`)
)

// literal reads digits with an optional fraction and exponent.
func (p *parser) literal() fraction {
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	if p.err != nil {
		return p.fail(p.err)
	}
	var digits string
	// Most numbers have no room for a group of thousands, and need neither regular expression.
	if len(strings.TrimLeft(p.rest, "0123456789")) >= len(",000") {
		if pointedThousand().MatchString(p.rest) {
			return p.fail(fault.Invalid("the point is ambiguous, as it marks thousands in some countries").
				Hint("write the digits without it"))
		}
		digits = thousands().FindString(p.rest)
		p.rest = p.rest[len(digits):]
	}
	if digits == "" {
		digits = p.digits()
	}
	var decimals string
	if p.next(".") {
		decimals = p.digits()
	}
	digits += decimals
	if digits == "" {
		return p.fail(errSyntax)
	}
	exponent := num.I(-len(decimals))
	if p.next("eE") {
		negative := strings.HasPrefix(p.rest, "-")
		p.next("+-")
		written := p.value(p.digits())
		if negative {
			written = num.Zero.Sub(written)
		}
		exponent = exponent.Add(written)
	}
	return p.multiply(integer(p.value(onlyDigits(digits))), p.raise(integer(num.U(10)), exponent))
}

// next takes the very next character if it is one of these.
func (p *parser) next(characters string) bool {
	if p.rest == "" || strings.IndexByte(characters, p.rest[0]) < 0 {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// digits takes a run of digits, and drops the underscores between them.
func (p *parser) digits() string {
	end := 0
	digitAt := func(i int) bool { return i < len(p.rest) && isDigit(rune(p.rest[i])) }
	for digitAt(end) || (end > 0 && digitAt(end+1) && p.rest[end] == '_') {
		end++
	}
	run := p.rest[:end]
	p.rest = p.rest[end:]
	return onlyDigits(run)
}

func onlyDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if isDigit(r) {
			return r
		}
		return -1
	}, text)
}

func (p *parser) value(digits string) num.Int {
	if digits == "" {
		return p.fail(errSyntax).top
	}
	if len(digits) > int(p.Digits) {
		return p.fail(p.exceeded()).top
	}
	if !p.afford(float64(len(digits)) * bitsPerDigit) {
		return num.One
	}
	return decimal(digits)
}

// decimal converts by halves, as math/big takes quadratic time.
func decimal(digits string) num.Int {
	if len(digits) <= 2000 {
		value, _ := new(big.Int).SetString(digits, 10)
		return num.FromBig(value)
	}
	half := len(digits) / 2
	return decimal(digits[:half]).Mul(num.U(10).Pow(uint64(len(digits) - half))).Add(decimal(digits[half:]))
}
