package decode

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/josephus/internal/core/fault"
)

// Encoding is the way in which a file was saved. The zero Encoding is unknown.
type Encoding struct {
	name  string
	table encoding.Encoding // nil for UTF-8
}

// Usual lists the encodings that are worth offering.
var Usual = []string{
	"utf-8", "windows-1250", "windows-1251", "windows-1252", "iso-8859-2", "koi8-r", "macintosh", "cp850",
	"shift_jis", "gbk", "big5", "euc-kr",
}

// Lookup returns an encoding by any of its usual names. The indexes of x/text
// would do this too, but they build their maps whenever the program starts.
func Lookup(name string) (Encoding, error) {
	key := strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name))
	for _, prefix := range []string{"windows", "win", "cp", "ibm", "ms", "iso"} {
		key = strings.TrimPrefix(key, prefix)
	}
	for keys, table := range map[string]encoding.Encoding{
		"utf8 utf8sig 65001 ascii usascii": nil,
		"utf16 utf16le":                    unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf16be":                          unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"utf32 utf32le":                    utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"utf32be":                          utf32.UTF32(utf32.BigEndian, utf32.UseBOM),

		// Files said to be Latin-1 are mostly Windows-1252, which only adds to it.
		"1252 88591 latin1": charmap.Windows1252, "1250": charmap.Windows1250, "1251": charmap.Windows1251,
		"1253": charmap.Windows1253, "1254": charmap.Windows1254, "1255": charmap.Windows1255,
		"1256": charmap.Windows1256, "1257": charmap.Windows1257, "1258": charmap.Windows1258,
		"874 tis620 885911": charmap.Windows874,

		"88592 latin2": charmap.ISO8859_2, "88593 latin3": charmap.ISO8859_3, "88594 latin4": charmap.ISO8859_4,
		"88595": charmap.ISO8859_5, "88596": charmap.ISO8859_6, "88597": charmap.ISO8859_7, "88598": charmap.ISO8859_8,
		"88599 latin5": charmap.ISO8859_9, "885910 latin6": charmap.ISO8859_10, "885913 latin7": charmap.ISO8859_13,
		"885914 latin8": charmap.ISO8859_14, "885915 latin9": charmap.ISO8859_15, "885916 latin10": charmap.ISO8859_16,

		"437": charmap.CodePage437, "850": charmap.CodePage850, "852": charmap.CodePage852, "866": charmap.CodePage866,
		"koi8r": charmap.KOI8R, "koi8u": charmap.KOI8U,
		"macintosh macroman mac": charmap.Macintosh, "maccyrillic": charmap.MacintoshCyrillic,

		"shiftjis sjis 932 31j": japanese.ShiftJIS, "eucjp": japanese.EUCJP, "2022jp": japanese.ISO2022JP,
		"gbk gb2312 euccn 936": simplifiedchinese.GBK, "gb18030": simplifiedchinese.GB18030,
		"big5 big5hkscs 950": traditionalchinese.Big5, "euckr uhc 949": korean.EUCKR,
	} {
		if strings.Contains(" "+keys+" ", " "+key+" ") {
			return Encoding{name, table}, nil
		}
	}
	return Encoding{}, fault.Invalid("%s is not a known encoding", fault.Quote(name)).
		Hint("the usual ones are %s", strings.Join(Usual, ", "))
}
