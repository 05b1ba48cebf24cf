package delimited

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// Encoding is a way to store text as bytes. The zero value is none.
type Encoding struct {
	Name   string // as the Encoding setting has it
	Region string // where it is used, if it is one that can be guessed
	codec  encoding.Encoding
}

var (
	utf8Text    = Encoding{"UTF-8", "Unicode", encoding.Nop}
	utf16Little = Encoding{"UTF-16", "Unicode", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}
	utf16Big    = Encoding{"UTF-16BE", "Unicode", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}
	western     = Encoding{"windows-1252", "Western European", charmap.Windows1252}
)

// codePage is an encoding that can be guessed, with what text in it is like.
type codePage struct {
	Encoding
	// rarity is how much evidence it takes to prefer it to Windows-1252, in the units of [surprise].
	rarity float64
	// alphabets has each language's letters beyond ASCII. The commonest languages and letters come first.
	alphabets []string
	// everyday, where a character takes two bytes, is the range that its standard gives to those in daily use.
	everyday []codeRange
}

// codeRange is a range of two-byte characters, and the surprise of meeting one.
type codeRange struct {
	first, last uint16
	lowestTrail byte
	surprise    float64
}

var (
	westernAlphabets = []string{"üäöß", "éèàêçôîâùëïœû", "óíáéñúü", "ãçéáíóõêúâôà", "àèùòìé", "äåöé", "øåæé", "ëéïèöü", "óàéèíçòúïü", "áðíþóæöúéý"}
	centralAlphabets = []string{"łęąóżśćńź", "íáéěýřčžšůúňťďó", "áíéčýžšúľťôňäóďĺŕ", "éáóöőüíúű", "čšžćđ", "ăţşîâ", "üäöß"}
	balticAlphabets  = []string{"šėųžįąūčę", "āēīšūņļžķģč", "äõüöšž"}
	cyrillic         = []string{"оаеинтрслвкпмдуяызбгьчйхжшюцщфэъё", "оаніивртекслдумпязбьгчйхцжюшїєщфґ", "аоиенртсвлкдпмзјугбчцшжхњљћфђџ"}

	codePages = []codePage{
		{Encoding: western, alphabets: westernAlphabets},
		{Encoding{"windows-1250", "Central European", charmap.Windows1250}, 2, centralAlphabets, nil},
		{Encoding{"windows-1251", "Cyrillic", charmap.Windows1251}, 2, cyrillic, nil},
		{Encoding{"windows-1253", "Greek", charmap.Windows1253}, 3, []string{"αοτεινρσκηπμλςυάίέόγήδωύχθφώβξζψϊϋΐ"}, nil},
		{Encoding{"windows-1254", "Turkish", charmap.Windows1254}, 2, []string{"ıüşçğöİâ"}, nil},
		{Encoding{"windows-1255", "Hebrew", charmap.Windows1255}, 4, []string{"יוהלמרתבאשנעדקחכםפסגטצןזךףץ"}, nil},
		{Encoding{"windows-1256", "Arabic", charmap.Windows1256}, 4, []string{"اليمونرتبةعدسفهكقأحجطصشخإىزضثغذئءظؤآ"}, nil},
		{Encoding{"windows-1257", "Baltic", charmap.Windows1257}, 3.5, balticAlphabets, nil},
		{Encoding{"cp850", "Western European, DOS", charmap.CodePage850}, 3, westernAlphabets, nil},
		{Encoding{"cp852", "Central European, DOS", charmap.CodePage852}, 4, centralAlphabets, nil},
		{Encoding{"cp866", "Cyrillic, DOS", charmap.CodePage866}, 3, cyrillic, nil},
		{Encoding{"Shift_JIS", "Japanese", japanese.ShiftJIS}, 2, nil, []codeRange{{0x8140, 0x829e, 0x40, 7}, {0x829f, 0x8396, 0x40, 5}, {0x889f, 0x9872, 0x40, 7}}},
		{Encoding{"GBK", "Simplified Chinese", simplifiedchinese.GBK}, 2, nil, []codeRange{{0xa1a1, 0xa3fe, 0xa1, 8}, {0xb0a1, 0xd7f9, 0xa1, 7}}},
		{Encoding{"Big5", "Traditional Chinese", traditionalchinese.Big5}, 2, nil, []codeRange{{0xa140, 0xa1fe, 0x40, 8}, {0xa440, 0xc67e, 0x40, 7.5}}},
		{Encoding{"EUC-KR", "Korean", korean.EUCKR}, 2, nil, []codeRange{{0xa1a1, 0xa3fe, 0xa1, 8}, {0xb0a1, 0xc8fe, 0xa1, 6.5}}},
	}
)

// EncodingNamed finds an encoding by any of its usual names, or by its number.
func EncodingNamed(name string) (_ Encoding, known bool) {
	name = strings.ToLower(strings.TrimSpace(name))
	number := strings.TrimLeft(name, "abcdefghijklmnopqrstuvwxyz-_ ")
	byNumber := map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "65001": "utf-8"}
	for _, spelling := range []string{name, strings.ReplaceAll(name, " ", "-"), byNumber[number], "windows-" + number, "cp" + number} {
		codec, err := htmlindex.Get(spelling) // it reads Latin-1 as Windows-1252, which is what exports mean by it
		if err != nil {
			codec, _ = ianaindex.IANA.Encoding(spelling)
		}
		switch at := slices.IndexFunc(codePages, func(page codePage) bool { return page.codec == codec }); {
		case codec == nil, codec == encoding.Replacement:
		case codec == unicode.UTF8:
			return utf8Text, true
		case at >= 0:
			return codePages[at].Encoding, true
		default:
			return Encoding{Name: spelling, codec: codec}, true
		}
	}
	return Encoding{}, false
}

func (e Encoding) read(data string) string {
	text, _ := e.codec.NewDecoder().String(data) // what cannot be decoded becomes a mark, and no error
	return text
}
