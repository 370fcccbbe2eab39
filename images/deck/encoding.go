package deck

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// errNotText is the refusal of a file that cannot be cards in any encoding.
var errNotText = errors.New("not a text file")

// sampleSize is how much of a file's start decides whether it is text.
const sampleSize = 4096

// documents are the files most often mistaken for the text that they hold.
var documents = []struct{ magic, kind string }{
	{"%PDF-", "a PDF document"},
	{`{\rtf`, "a rich-text document; save it as plain text"},
	{"PK\x03\x04", "a zip archive or a word processor's document"},
	{"\xD0\xCF\x11\xE0", "a word processor's document"},
	{"\x1F\x8B", "compressed with gzip"},
}

// wide lists the encodings with several bytes to every character, longest mark first.
var wide = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xFF\xFE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xFE\xFF", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// detect returns the encoding of a file that starts with data. It returns nil
// for UTF-8 and Latin-1, which are told apart line by line.
func detect(data []byte) (encoding.Encoding, error) {
	sample := data[:min(len(data), sampleSize)]
	for _, d := range documents {
		if bytes.HasPrefix(sample, []byte(d.magic)) {
			return nil, fmt.Errorf("%w: it is %s", errNotText, d.kind)
		}
	}
	for _, w := range wide {
		if bytes.HasPrefix(sample, []byte(w.mark)) {
			return w.encoding, nil
		}
	}
	unpadded := bytes.TrimRight(sample, "\x00\x1a")
	if bytes.IndexByte(unpadded, 0) >= 0 {
		for _, w := range wide {
			if readsAs(w.encoding, sample) {
				return w.encoding, nil
			}
		}
	}
	if page := ebcdicPage(data); !utf8.Valid(sample) && !bytes.Contains(sample, []byte(" ")) && readsAs(page, sample) {
		return page, nil
	}
	if len(sample) > 0 && len(unpadded) == 0 && sample[0] == 0 || isBinary(unpadded) {
		return nil, fmt.Errorf("%w: it holds binary data", errNotText)
	}
	return nil, nil
}

// ebcdicPage chooses between the two usual code pages by where they keep the brackets.
func ebcdicPage(data []byte) encoding.Encoding {
	const left037, left1047 = 0xBA, 0xAD
	if bytes.IndexByte(data, left1047) >= 0 && bytes.IndexByte(data, left037) < 0 {
		return charmap.CodePage1047
	}
	return charmap.CodePage037
}

// readsAs reports whether sample is, nine parts in ten, plain ASCII text in an encoding.
func readsAs(e encoding.Encoding, sample []byte) bool {
	decoded, err := e.NewDecoder().Bytes(sample)
	if err != nil {
		return false
	}
	plain, all := 0, 0
	for _, r := range string(decoded) {
		all++
		if r < utf8.RuneSelf && !isStrayControl(byte(r)) || r == '\u0085' {
			plain++
		}
	}
	return all > 0 && 10*plain >= 9*all
}

// isBinary allows text a few control characters, such as a bell or an escape.
func isBinary(sample []byte) bool {
	stray := 0
	for _, b := range sample {
		if isStrayControl(b) {
			stray++
		}
	}
	return stray > 2+len(sample)/20
}

func isStrayControl(b byte) bool {
	return b < ' ' && (b < '\t' || b > '\r') || b == 0x7F
}
