package names

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet/decode"
)

// file is a text, the names that it gives, and part of its note or its error.
type file struct{ text, want, says, column string }

var plain = []file{
	{text: "Ana, student\nBob, visitor", want: "Ana, student|Bob, visitor"},
	{text: "Mark\nHo\nTen", want: "Mark|Ho|Ten"},
	{text: "A,2,3,\n4,5", want: "A|2|3|4|5"},
	{text: "1, Ana\n2, Bob", want: "Ana|Bob"},
	{text: "Time,What is your name?\n9:00,Ana\n9:01,Bob", want: "Ana|Bob"},
	{text: "Ana\n Bob \n\nCy", want: "Ana|Bob|Cy"},
	{text: "\nAna, Bob ,,Cy,\n", want: "Ana|Bob|Cy"},
	{text: "Ana;Bob;Cy", want: "Ana|Bob|Cy"},
	{text: "Ana\t\tBob", want: "Ana|Bob"},
	{text: "Ana,\n,\nBob,\n", want: "Ana|Bob"},
	{text: "Ana, Bob, Cy;", want: "Ana|Bob|Cy"},
	{text: "Li, Ana\n\"Wu, \"\"Bo\"\"\"", want: "Li, Ana|Wu, \"Bo\""},
	{text: "\"Li, Ana\", Bo", want: "Li, Ana|Bo"},
	{text: "Chloe\u0301\nAna Li", want: "Chloé|Ana Li"},
	{text: "Ana\u200b\n\u200b\nBob", want: "Ana|Bob"},
	{text: "Ana", want: "Ana"},
	{text: "Student\nAna\nBob", want: "Ana|Bob"},
	{text: "\"Name\"\n\"Ana\"\n\"Bob\"", want: "Ana|Bob"},
	{text: "Student's name:\nAna\nBob", want: "Ana|Bob"},
	{text: "Name\n----\nAna\nBob", want: "Ana|Bob"},
	{text: "Schüler\nAna\nBob", want: "Ana|Bob"},
	{text: "姓名\n张三\n李四", want: "张三|李四"},
	{text: "Name\nDiaz, Ana\nLee, Bob", want: "Diaz, Ana|Lee, Bob"},
	{text: "Name,A,B\nAna,Student,Captain\nBob,x,y", want: "Ana|Bob"},
	{text: "Students\nName\nAna\nBob", want: "Ana|Bob"},
	{text: "Name\nPlayer\nAna", want: "Player|Ana"},
	{text: "Class 5b\nName\nAna\nBob", want: "Ana|Bob"},
	{text: "Team name\nRed Sox\nBlue Jays", want: "Red Sox|Blue Jays"},
	{text: "sep=;\nID;Student;Email\n1;Ana;a@example.org\n2;Bob;b@example.org", want: "Ana|Bob"},
	{text: "#,Name\n1,Ana\n2,Bob", want: "Ana|Bob"},
	{text: ",Name\n0,Ana\n1,Bob", want: "Ana|Bob"},
	{text: "Class 5b,,\nTeacher,Ms Wu,\n,,\nNo,Name,Age\n1,Ana,9\n2,Bob,9\nNo,Name,Age\n3,Cy,8\n,,", want: "Ana|Bob|Cy"},
	{text: "Student,,Marks\nFirst,Last,Maths\nAna,Diaz,3\nBob,Lee,4", want: "Ana Diaz|Bob Lee"},
	{text: "Last Name\tFirst Name\nDiaz\tAna\nLee\tBob", want: "Ana Diaz|Bob Lee"},
	{text: "Nom;Prénom\nDiaz;Ana\nLee;Bob", want: "Ana Diaz|Bob Lee"},
	{text: "Name,Surname\nAna,Diaz\nBob,Lee", want: "Ana Diaz|Bob Lee"},
	{text: "Name,Surname\nAna Diaz,Diaz\nBob Lee,Lee", want: "Ana Diaz|Bob Lee"},
	{text: "Student,Name\n1001,Ana\n1002,Bob", want: "Ana|Bob"},
	{text: "Student ID,Student Name,Parent Name\nx,Ana,Di\ny,Bob,Ed", want: "Ana|Bob"},
	{text: "Nickname,Name\nA,Ana\nB,Bob", want: "Ana|Bob"},
	{text: "First name,Last name,Username\nAna,Diaz,ad\nBob,Lee,bl", want: "Ana Diaz|Bob Lee"},
	{text: "姓,名\n田中,太郎\n佐藤,花子", want: "田中 太郎|佐藤 花子"},
	{text: "Player,Team\nAna,Red\nBob,Blue", want: "Ana|Bob"},
	{text: "\"Student\nname\",Age\n\"Ana\nDiaz\",9\nBob Lee,9", want: "Ana Diaz|Bob Lee"},
	{text: "| Name | Age |\n|:--|--:|\n| Ana | 9 |\n| B\\_b | 9 |", want: "Ana|B_b"},
	{text: "Name  Age\nAna   9\nBob   9", want: "Ana|Bob"},
	{text: "姓名，年龄\n张三，9\n李四，9", want: "张三|李四"},
	{text: "1,Ana,a@example.org\n2,Bob,b@example.org", want: "Ana|Bob"},
	{text: "Ana\t9\nBob\t10", want: "Ana|Bob"},
	{text: "Team,Coach,Town\nRed,Ana,Ely\nBlue,Bob,Rye", want: "Ana|Bob", column: "coach"},
	{text: "Team,Coach,Town\nRed,Ana,Ely\nBlue,Bob,Rye", want: "Ana|Bob", column: "2"},
	{text: "1,Diaz,Ana\n2,Lee,Bob", want: "Ana Diaz|Bob Lee", column: "3,2"},
	{text: "Wer\nAna\nBob", want: "Ana|Bob", column: "wer"},
	{text: "Name\nAna\nBob", want: "Ana|Bob", column: "1"},
	{text: "# class 5b, \"autumn\nAna # captain\n// away: Di\nBob", want: "Ana|Bob"},
	{text: "Girls:\nAna\n\nBoys:\nBob\nCy", want: "Ana|Bob|Cy"},
	{text: "Class 5b: Ana, Bob, and Cy", want: "Ana|Bob|Cy"},
	{text: "1. Ana\n2) Bob\n3.Cy\n4.", want: "Ana|Bob|Cy"},
	{text: "1.\tAna\n2.\tBob", want: "Ana|Bob"},
	{text: "1 Ana\n2 Bob", want: "Ana|Bob"},
	{text: "#1 Ana\n#2 Bob", want: "Ana|Bob"},
	{text: "- Ana\n* Bob\n• Cy", want: "Ana|Bob|Cy"},
	{text: "- [ ] Ana\n- [x] Bob", want: "Ana|Bob"},
	{text: "a) Ana\nb) Bob", want: "Ana|Bob"},
	{text: "1、张三\n2、李四", want: "张三|李四"},
	{text: "1. Ana, 2. Bob", want: "Ana|Bob"},
	{text: "1. Diaz, Ana\n2. Lee, Bob", want: "Diaz, Ana|Lee, Bob"},
	{text: "Diaz, Ana; Lee, Bob", want: "Diaz, Ana|Lee, Bob"},
	{text: "Diaz, Ana; Lee, Bob\nWu, Cy", want: "Diaz, Ana|Lee, Bob|Wu, Cy"},
	{text: "\"Diaz; Ana\",\"Lee; Bob\"", want: "Diaz; Ana|Lee; Bob"},
	{text: "Ana, Bob,\nCy, Dev", want: "Ana|Bob|Cy|Dev"},
	{text: "Ana, Bob,\nCy", want: "Ana|Bob|Cy"},
	{text: "张三，李四,王五", want: "张三|李四|王五"},
	{text: "田中、佐藤\n鈴木、高橋", want: "田中|佐藤|鈴木|高橋"},
	{text: "[\"Ana\", \"Zo\\u00eb\", \"\\ud83d\\ude00\"]", want: "Ana|Zoë|😀"},
	{text: "# mine\nnames = [\n 'Ana',  # first\n \"O'Neil\",\n 'D\\'Arcy',\n]", want: "Ana|O'Neil|D'Arcy"},
	{text: "[Ana, Bob]", want: "Ana|Bob"},
	{text: "'Ana', 'Bob'", want: "Ana|Bob"},
	{text: "c(\"Ana\", \"Bob\")", want: "Ana|Bob"},
	{text: "“Ana”, “Bob”", want: "Ana|Bob"},
	{text: "Player, Gary\nChild, Julia", want: "Player, Gary|Child, Julia"},
	{text: "House, Greg\nLee, Bob", want: "House, Greg|Lee, Bob"},
	{text: "Player 1\nPlayer 2", want: "Player 1|Player 2"},
	{text: "Student A\nStudent B", want: "Student A|Student B"},
	{text: "Group 1\nGroup 2\nGroup 3", want: "Group 1|Group 2|Group 3"},
	{text: "First\nSecond", want: "First|Second"},
	{text: "Gary Player\nAna", want: "Gary Player|Ana"},
	{text: "No Name\nAna", want: "No Name|Ana"},
	{text: "A. Smith\nB. Jones", want: "A. Smith|B. Jones"},
	{text: "1 of clubs\n2 of clubs", want: "1 of clubs|2 of clubs"},
	{text: "```csv\nName\nAna\nBob\n```", want: "Ana|Bob"},
	{text: "```\n['Ana', 'Bob']\n```", want: "Ana|Bob"},
	{text: "1\n2.5\n10C\n-3", want: "1|2.5|10C|-3"},
	{text: "1. FC Köln\nAjax\nPSV", want: "1. FC Köln|Ajax|PSV"},
	{text: "#red\n#blue", want: "#red|#blue"},
	{text: "\"Big\" Jim\n't Hart", want: "\"Big\" Jim|'t Hart"},
	{text: "[A] Ana\nBob [new]", want: "[A] Ana|Bob [new]"},
	{text: "King, Martin, Jr.\nLee, Bob", want: "King, Martin, Jr.|Lee, Bob"},
}

var doubtful = []file{
	{text: "Ana\nBob\nCy, student\nDi", want: "Ana|Bob|Cy, student|Di", says: "one name"},
	{text: "Otters\nAutumn\nName,Age\nAna,9\nBob,9", want: "Ana|Bob", says: "taken as a title"},
	{text: "Ho, Ten\nLee, Bob\nWu, Cy", want: "Lee Bob|Wu Cy", says: "taken as a heading"},
	{text: "5b\nName\nAna\nBob", want: "Ana|Bob", says: "taken as a title"},
	{text: "Ms Wu's class\nAna\nBob\nTotal: 2", want: "Ana|Bob", says: "sum up"},
	{text: "Hearts, 2\nHearts, 3", want: "Hearts, 2|Hearts, 3", says: "one name"},
	{text: "Name\nDiaz, Ana", want: "Diaz, Ana", says: "one name"},
	{text: "Student\nTeacher\nParent", want: "Student|Teacher|Parent", says: "taken as a name"},
	{text: "Ana,Student\nBob,Teacher", want: "Ana,Student|Bob,Teacher", says: "one name"},
	{text: "Ana Bob Cy", want: "Ana Bob Cy", says: "put commas"},
	{text: "Player\nAna\nBob", want: "Ana|Bob", says: "taken as a heading"},
	{text: "Ana\nName\nBob", want: "Ana|Name|Bob", says: "\"Name\" is taken as a name"},
	{text: "Ana\n#Bob", want: "Ana|#Bob", says: "a comment has a space"},
	{text: "Class 5b\nAna\nBob", want: "Ana|Bob", says: "taken as a title"},
	{text: "Otters\n1. Ana\n2. Bob", want: "Ana|Bob", says: "taken as a title"},
	{text: "Otters\n\nName\nAna\nBob", want: "Ana|Bob", says: "taken as a title"},
	{text: "Otters\n\nAna\nBob", want: "Otters|Ana|Bob", says: "if it is a title"},
	{text: "Team\nRed\nBlue", want: "Team|Red|Blue", says: "if it is a title"},
	{text: "Name,Mark\nAna,3\nBob,4\nTotal,7", want: "Ana|Bob", says: "sum up"},
	{text: "No,Name\n1,Ana\n2,\n3,Bob", want: "Ana|Bob", says: "line 3 has no name"},
	{text: "Name,Age\nAna,9\n\nPrinted today", want: "Ana|Printed today", says: "if it is none"},
	{text: "Diaz,Ana\nLee,Bob", want: "Diaz,Ana|Lee,Bob", says: "one name"},
	{text: "Ana\tDiaz\nBob\tLee", want: "Ana Diaz|Bob Lee", says: "one name"},
	{text: "Ana\nBob, Cy\nDev", want: "Ana|Bob, Cy|Dev", says: "one name"},
	{text: "Ana, Bob and Cy", want: "Ana|Bob and Cy", says: "one name"},
	{text: "Ana, Bob; Cy", want: "Ana, Bob|Cy", says: "same separator"},
	{text: "Red,Ana,Ely\nBlue,Bob,Rye", want: "Ana|Bob", says: "if it is a heading", column: "2"},
	{text: "Wer,Alter\nAna,9\nBob,9", want: "Ana|Bob", says: "taken as a heading", column: "1"},
}

var refused = []file{
	{text: " \n,\n", says: "no names"},
	{text: "# Ana", says: "no names"},
	{text: "[]", says: "no names"},
	{text: "First name,Born\n", says: "no names under it"},
	{text: "Team,Coach,Town\nRed,Ana,Ely", says: "--column from 1 \"Team\", 2 \"Coach\", 3 \"Town\""},
	{text: "Team,Coach\nRed,Ana", says: "--column"},
	{text: "Name,Name\nAna,Bob", says: "--column"},
	{text: "Ana, Bob, Cy\nDev", says: "several names"},
	{text: "Girls: Ana, Eve\nBoys: Bob, Cy", says: "caption"},
	{text: "Ana;Diaz;Ely\nBob;Lee;Rye", says: "--column"},
	{text: "Ana,Diaz,\nBob,Lee,late", says: "--column"},
	{text: "ID,Name\n1,Diaz, Ana", says: "line 2 has 3 cells"},
	{text: "Ana\n#N/A", says: "spreadsheet's error"},
	{text: "ID,Name\n1,#REF!", says: "line 2"},
	{text: "Ana\n\"Bob\nCy", says: "line 2: a quoted cell"},
	{text: "[{\"name\": \"Ana\"}]", says: "flat list"},
	{text: "{\"Ana\": 1, \"Bob\": 2}", says: "flat list"},
	{text: "[[\"Ana\"], [\"Bob\"]]", says: "flat list"},
	{text: "[\"Ana\", null]", says: "flat list"},
	{text: "Name,Age\nAna,9", says: "which are 1 \"Name\", 2 \"Age\"", column: "pupil"},
	{text: "Name,Age\nAna,9", says: "not just one", column: "3"},
}

func TestParse(t *testing.T) {
	for _, c := range slices.Concat(plain, doubtful) {
		var notes string
		got, err := Parse(c.text, c.column, func(w *fault.Warning) { notes += w.Text(fault.Flags) })
		if err != nil || strings.Join(got, "|") != c.want || !strings.Contains(notes, c.says) || (c.says == "") != (notes == "") {
			t.Errorf("%q gives %q (%v) and the notes %q, want %s and %q", c.text, got, err, notes, c.want, c.says)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range refused {
		if got, err := Parse(c.text, c.column, func(*fault.Warning) {}); !errors.Is(err, fault.ErrInvalid) || !strings.Contains(fault.WithFlags(err), c.says) {
			t.Errorf("%q gives %q and %v, want %s", c.text, got, err, c.says)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range slices.Concat(plain, doubtful, refused) {
		f.Add([]byte(c.text), c.column)
	}
	f.Add([]byte("\xff\xfeA\x00\n\x00B\x00"), "")
	f.Fuzz(func(t *testing.T, saved []byte, column string) {
		text, err := decode.Read(bytes.NewReader(saved), decode.Encoding{}, func(*fault.Warning) {})
		if err != nil {
			return
		}
		list, err := Parse(text, column, func(*fault.Warning) {})
		if (err == nil) != (len(list) > 0) {
			t.Fatalf("%q gives %q and %v", text, list, err)
		}
		for _, name := range list {
			index, err := list.Find(name)
			if name == "" || !utf8.ValidString(name) || (err == nil && list[index] != name) || (err != nil && !strings.Contains(err.Error(), "ambiguous")) {
				t.Fatalf("%q gives the name %q, which cannot be looked up: %v", text, name, err)
			}
		}
	})
}
