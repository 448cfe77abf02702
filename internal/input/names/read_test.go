package names

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/txtar"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/input/sheet/decode"
)

// file is a text, the names that it gives, and part of its warning or its error.
type file struct{ text, want, says, column string }

var plain = []file{
	{text: "Name,Town\nAna,Nome\nBob,Sitka", want: "Ana|Bob"},
	{text: "Names: Ana, Bob", want: "Ana|Bob"},
	{text: "Nom,Âge\nAna,9\nBob,9", want: "Ana|Bob"},
	{text: "Nome,Sitka", want: "Nome|Sitka"},
	{text: "1 - Ana\n2 - Bob", want: "Ana|Bob"},
	{text: "Surname\tForename\nDiaz\tAna\n\u2063Diaz\tEva", want: "Ana Diaz|Eva Diaz"},
	{text: "# Name, Vorname\nDiaz, Ana\nLee, Bob", want: "Diaz, Ana|Lee, Bob"},
	{text: "Name\u00a0Age\nAna\u00a09\nBob\u00a09", want: "Ana|Bob"},
	{text: "Age Name\n9 Ana\n9 Bob", want: "Ana|Bob"},
	{text: "Name,Camper first name\nAna Diaz,Di\nBob Lee,Ed", want: "Ana Diaz|Bob Lee"},
	{text: "Name,Given name\nAna Diaz,Ana\nBob Lee,Bob", want: "Ana Diaz|Bob Lee"},
	{text: "Player,Student\nAna,1001\nBob,1002", want: "Ana|Bob"},
	{text: "\"Diaz, Ana\",9\n\"Lee, Bob\",9", want: "Diaz, Ana|Lee, Bob"},
	{text: "Wer,Wo\nAna,Ely\nBob,Rye", want: "Ana Ely|Bob Rye", column: "wer,wo"},
	{text: "Player # 1\nPlayer # 2", want: "Player # 1|Player # 2"},
	{text: "Ana <3\nBob", want: "Ana <3|Bob"},
	{text: "Mission: Impossible, Jaws", want: "Mission: Impossible|Jaws"},
	{text: "张三，李四，王五\n赵六", want: "张三|李四|王五|赵六"},
	{text: "Ana, Bob,\nCy, Dev,\nEd,", want: "Ana|Bob|Cy|Dev|Ed"},
	{text: "1. 50 Cent\n2. Cher", want: "50 Cent|Cher"},
	{text: "Name,Age\nAna,9\n\nName,Age\nBob,9", want: "Ana|Bob"},
	{text: "Name,Age\nAna,9,,\nBob,9", want: "Ana|Bob"},
	{text: "1 apple\n2 pears", want: "1 apple|2 pears"},
	{text: "Klas B\nAna\n\nPage N\nBob", want: "Klas B|Ana|Page N|Bob"},
	{text: "First, Last, Role\nAna, Diaz, Student\nBob, Lee, Student", want: "Ana Diaz|Bob Lee"},
	{text: "Student\nGuest\nStaff", want: "Student|Guest|Staff"},
	{text: "Teacher, Student, Parent", want: "Teacher|Student|Parent"},
	{text: "Room with a View\nJaws\nAlien", want: "Room with a View|Jaws|Alien"},
	{text: "The Name of the Rose\nEmma", want: "The Name of the Rose|Emma"},
	{text: "Group 1\nTeam 2\nTeam 3", want: "Group 1|Team 2|Team 3"},
	{text: "Ana B\nBob\n\nAna K\nCy", want: "Ana B|Bob|Ana K|Cy"},
	{text: "Bayern\n1. FC Köln\n1. FC Ulm", want: "Bayern|1. FC Köln|1. FC Ulm"},
	{text: "1. Ana\n1. Bob", want: "Ana|Bob"},
	{text: "Ana:\nBob:", want: "Ana:|Bob:"},
	{text: "Diaz, Ana\nMadonna\nWu, Cy", want: "Diaz, Ana|Madonna|Wu, Cy"},
	{text: "Ana:F:34\nBo:M:19", want: "Ana|Bo", column: "1"},
	{text: "Name Team\nAna Red\nBob Blue", want: "Ana|Bob"},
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
	{text: "\"Name\"\n\"Ana\"\n\"Bob\"", want: "Ana|Bob"},
	{text: "Name\n----\nAna\nBob", want: "Ana|Bob"},
	{text: "Name\nDiaz, Ana\nLee, Bob", want: "Diaz, Ana|Lee, Bob"},
	{text: "Name,A,B\nAna,Student,Captain\nBob,x,y", want: "Ana|Bob"},
	{text: "Name\nPlayer\nAna", want: "Player|Ana"},
	{text: "sep=;\nID;Student;Email\n1;Ana;a@example.org\n2;Bob;b@example.org", want: "Ana|Bob"},
	{text: "#,Name\n1,Ana\n2,Bob", want: "Ana|Bob"},
	{text: ",Name\n0,Ana\n1,Bob", want: "Ana|Bob"},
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
	{text: "Name\nAna\nBob", want: "Ana|Bob", column: "1"},
	{text: "# class 5b, \"autumn\nAna # captain\n// away: Di\nBob", want: "Ana|Bob"},
	{text: "1.\tAna\n2.\tBob", want: "Ana|Bob"},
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
	{text: "A. Smith\nB. Jones", want: "A. Smith|B. Jones"},
	{text: "1 of clubs\n2 of clubs", want: "1 of clubs|2 of clubs"},
	{text: "```csv\nName\nAna\nBob\n```", want: "Ana|Bob"},
	{text: "```\n['Ana', 'Bob']\n```", want: "Ana|Bob"},
	{text: "1\n2.5\n10C\n-3", want: "1|2.5|10C|-3"},
	{text: "#red\n#blue", want: "#red|#blue"},
	{text: "\"Big\" Jim\n't Hart", want: "\"Big\" Jim|'t Hart"},
	{text: "[A] Ana\nBob [new]", want: "[A] Ana|Bob [new]"},
	{text: "King, Martin, Jr.\nLee, Bob", want: "King, Martin, Jr.|Lee, Bob"},
	{text: "Lee, Bob\n\nHouse, Ho\n\nWu, Cy", want: "Lee, Bob|House, Ho|Wu, Cy"},
	{text: "The Who\nThe Kinks\nQueen", want: "The Who|The Kinks|Queen"},
	{text: "Ana\n\nBob\n\nCy\n\nDev", want: "Ana|Bob|Cy|Dev"},
	{text: "team rocket\nash\nmisty", want: "team rocket|ash|misty"},
	{text: "Team Rocket,9\nOtters,8\nOwls,7", want: "Team Rocket|Otters|Owls"},
	{text: "\"Wer, Wie\",Wo\n\"Diaz, Ana\",Ely\n\"Lee, Bob\",Rye", want: "Diaz, Ana|Lee, Bob", column: "wer, wie"},
	{text: "Name\nAna, Bob, Cy", want: "Ana|Bob|Cy"},
	{text: "Captain: Ana\nCoach: Bob", want: "Captain: Ana|Coach: Bob"},
	{text: "Ana, Bob,\nCy, Dev, Ed", want: "Ana|Bob|Cy|Dev|Ed"},
	{text: "Ana <she/her>\nBob", want: "Ana <she/her>|Bob"},
	{text: "A,2,3,4,5,6,7,8,9,10,J,Q,K", want: "A|2|3|4|5|6|7|8|9|10|J|Q|K"},
	{text: "1A\n2B\n3C", want: "1A|2B|3C"},
	{text: "1.\n2.\n3.", want: "1.|2.|3."},
	{text: "'Ana','9'\n'Bob','8'", want: "'Ana'|'Bob'", column: "1"},
	{text: "Ana,9:00\nBob,9:30", want: "Ana|Bob", column: "1"},
	{text: "Ana\nBob", want: "Ana|Bob", column: "1"},
	{text: "1, Ana, a@x.org\n2, Bob, b@x.org", want: "Ana|Bob"},
	{text: "Ana,9,7", want: "Ana|9|7"},
	{text: "Name,Mark\nAna,7\nBob,\nCy,8", want: "Ana|Bob|Cy"},
	{text: "Last name,First name\nDiaz,Ana\nMean,Sokha\nLee,Bob", want: "Ana Diaz|Sokha Mean|Bob Lee"},
	{text: "No,Name\n1,Ana\n2,U2\n3,Bob", want: "Ana|U2|Bob"},
	{text: "Name,Email,Nr\nAna,a@x.org,1\nBob,b@x.org,2\nCy,,3", want: "Ana|Bob|Cy"},
	{text: "Name,Student ID,Town\nAna,,Ely\nBob,,Rye\nCy,7,Ely", want: "Ana|Bob|Cy"},
	{text: "Student,ID,Section,HW 1 (1234)\nAna,1,A,9\nBob,2,A,8", want: "Ana|Bob"},
	{text: "name\tlongName\tforeName\nDiazAna\tDiaz\tAna\nLeeBob\tLee\tBob", want: "Ana Diaz|Bob Lee"},
	{text: "1,Ana,Captain,absent\n2,Bob,Defence,late", want: "Ana|Bob", column: "2"},
	{text: "Students,Town\nAna,Ely\nBob,Rye", want: "Ana|Bob"},
	{text: "Up\nAlien: Romulus\nJaws", want: "Up|Alien: Romulus|Jaws", column: "1"},
	{text: "Name,Age,\nAna,9,late\nBob,9,", want: "Ana|Bob"},
	{text: "1,Ana\n2,Bob", want: "1|2", column: "1"},
	{text: "Player,Teacher\nHo Player,Ms Wu\nAna Diaz,Ms Wu", want: "Ho Player|Ana Diaz"},
	{text: "Ho Player\nAna\nBob", want: "Ho Player|Ana|Bob"},
	{text: "Simon and Garfunkel, Queen, Blur", want: "Simon and Garfunkel|Queen|Blur"},
	{text: "Earth, Wind & Fire\nU2", want: "Earth, Wind & Fire|U2"},
}

var warned = []file{
	{text: "Name\nMeno\nPhaedo\nCrito", want: "Meno|Phaedo|Crito", says: `"Meno" is taken as a name`},
	{text: "Nom,Notes,\nNom,DS,TP\nAna,7,8\nBob,7,8", want: "Ana|Bob", says: "(a title)"},
	{text: "Class name\nAna Diaz\nBob Lee", want: "Ana Diaz|Bob Lee", says: "(a heading)"},
	{text: "1 van der Berg\n2 Lee", want: "van der Berg|Lee", says: "the numbers are left out"},
	{text: "Girls: Ana, Eve\nBoys: Bob", want: "Ana|Eve|Bob", says: "(a label)"},
	{text: "Student's name:\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "姓名\n张三\n李四", want: "张三|李四", says: "(a heading)"},
	{text: "Team name\nRed Sox\nBlue Jays", want: "Red Sox|Blue Jays", says: "(a heading)"},
	{text: "Wer\nAna\nBob", want: "Ana|Bob", column: "wer", says: "(a heading)"},
	{text: "Class 5b: Ana, Bob, and Cy", want: "Ana|Bob|Cy", says: "(a label)"},
	{text: "1 Ana\n2 Bob", want: "Ana|Bob", says: "plays as \"Ana\""},
	{text: "Student\u00a0name\nAna\u00a0Diaz\nBob\u00a0Lee", want: "Ana\u00a0Diaz|Bob\u00a0Lee", says: "(a heading)"},
	{text: "Name Age\nAna Diaz 9\nBob Lee 8", want: "Ana Diaz 9|Bob Lee 8", says: "(a heading)"},
	{text: "<a@x.org>\nBob <b@x.org>", want: "<a@x.org>|Bob", says: "<b@x.org>"},
	{text: "Ana <a@x.org> (host)\nBob <b@x.org>", want: "Ana|Bob", says: "(host)"},
	{text: "Meno\nPhaedo\nCrito", want: "Phaedo|Crito", says: `"Meno" (a heading)`},
	{text: "Meno\nPhaedo\nMeno\nCrito", want: "Phaedo|Crito", says: `line 3 "Meno"`},
	{text: "Juneau,Nome,Sitka,Kodiak", want: "Juneau|Nome|Sitka|Kodiak", says: `"Nome" is taken as a name`},
	{text: "Suriname,Nome,Meno,Peru,Mali", want: "Suriname|Nome|Meno|Peru|Mali", says: `"Nome" is taken`},
	{text: "Juneau,Nome\nSitka,Kodiak", want: "Kodiak", says: `"Juneau,Nome" (a heading)`},
	{text: "pupils = ['Ana', 'Bob']", want: "Ana|Bob", says: `"pupils =" (a label)`},
	{text: "Ana, Bob & Cy", want: "Ana|Bob & Cy", says: "one name"},
	{text: "Ana\nBob\nCy AND Di", want: "Ana|Bob|Cy AND Di", says: "one name"},
	{text: "Girls: Ana, Di & Eve\nBoys: Bob", want: "Ana|Di & Eve|Bob", says: "one name"},
	{text: "\"King\",\"Martin\",\"Jr.\"\n\"Lee\",\"Bob\"", want: "King Martin Jr.|Lee Bob", says: "one name"},
	{text: "ID,Name,Email\n1,Ana,a@x.org\n2,Bob,b@x.org\n,Dev Rao,", want: "Ana|Bob|Dev Rao", says: `"Dev Rao" is`},
	{text: "First name,Last name\nAna,Diaz\nBob,Lee\n,Suharto", want: "Ana Diaz|Bob Lee|Suharto", says: `"Suharto" is`},
	{text: "ID,First,Last\n1,A,Li\n2,B,Wu\n,Cy,Ng\n,Di,Ra", want: "A Li|B Wu|Cy Ng|Di Ra", says: `goes for "Di Ra"`},
	{text: "Name\tParent\nAna\tDi\n\u2063Ana\tEd\nBob\tFay", want: "Ana|Bob", says: `"Ana\tEd" (merged with`},
	{text: "\"Last, First\"\n\"Diaz, Ana\"", want: "Diaz, Ana", says: "(a heading)"},
	{text: "Lee, Bob\n\nLast, Ten\nTotal: 2", want: "Lee, Bob|Last, Ten", says: "(a total)"},
	{text: "1. Team A\n2. Ana\n3. Bob", want: "Team A|Ana|Bob", says: "taken as a name"},
	{text: "Ana Lee\nBob Wu\nHo Last\nTotal: 3", want: "Ana Lee|Bob Wu|Ho Last", says: "(a total)"},
	{text: "Name,Age\nAna,9\nGroup 2,\nBob,9", want: "Ana|Bob", says: "(a caption)"},
	{text: "Ana\n女生：\nBob\nBoys:\nCy", want: "Ana|Bob|Cy", says: "(a caption)"},
	{text: "Otter Class\n\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Oak School\nOtters\n\nName\nAna", want: "Ana", says: "(a title)"},
	{text: "Ana\nStudents\nBob\nCy 2", want: "Ana|Students|Bob|Cy 2", says: "taken as a name"},
	{text: "Cabin name,Oak\n\nStudent,Age\nAna,9", want: "Ana", says: "(a title)"},
	{text: "1. Ana\n3. Bob\n4. Cy\nThanks", want: "Ana|Bob|Cy", says: "not an item"},
	{text: "- Ana\n- Bob\nSee you there", want: "Ana|Bob", says: "not an item"},
	{text: "Reds: Ana, Eve\nBlues: Bob, Cy", want: "Reds: Ana, Eve|Blues: Bob, Cy", says: "one name"},
	{text: "Ana, Bob, Cy; Di, Ed", want: "Ana, Bob, Cy|Di, Ed", says: "one name"},
	{text: "Ana|Diaz\nBob|Lee", want: "Ana Diaz|Bob Lee", says: "one name"},
	{text: "\"Ana\",\"Diaz\"\n\"Bob\",\"Lee\"", want: "Ana Diaz|Bob Lee", says: "one name"},
	{text: "No,Name\n1,Ana\n2,\n3,\n4,", want: "Ana", says: "(no name)"},
	{text: "No,Name\n1,Ana\n2,Bob\nTotal,2", want: "Ana|Bob", says: "(a total)"},
	{text: "Name,Nr,Contact\nAna,1,a@x.org\nBob,2,b@x.org\nDate,,", want: "Ana|Bob", says: "lacks what"},
	{text: "Name,Nr,Mark\nWeight,,5\nAna,1,7\nBob,2,8", want: "Ana|Bob", says: "lacks what"},
	{text: "Student ID\ns101\ns102", want: "s101|s102", says: "(a heading)"},
	{text: "Otters\n\nStudent, Role\nAna, Captain", want: "Ana", says: "(a title)"},
	{text: "Student\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "Schüler\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "Students\nName\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Class 5b\nName\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Student,,Marks\nFirst,Last,Maths\nAna,Diaz,3\nBob,Lee,4", want: "Ana Diaz|Bob Lee", says: "(a title)"},
	{text: "Girls:\nAna\n\nBoys:\nBob\nCy", want: "Ana|Bob|Cy", says: "(a caption)"},
	{text: "1. Ana\n2) Bob\n3.Cy\n4.", want: "Ana|Bob|Cy", says: "(no name)"},
	{text: "1. FC Köln\nAjax\nPSV", want: "1. FC Köln|Ajax|PSV", says: "taken as a name"},
	{text: "Name,Age\nAna,9\n\nPrinted today", want: "Ana", says: "lacks what"},
	{text: "Otters\n1. Ana\n2. Bob", want: "Ana|Bob", says: "not an item"},
	{text: "Ana\nBob\nName\nCy", want: "Ana|Bob|Name|Cy", says: `"Name" is taken as a name`},
	{text: "Ana\nBob\nAna\nBob\nAna", want: "Ana|Bob|Ana|Bob|Ana", says: `each time: "Ana", "Bob"` + "\n"},
	{text: "Ana,\nBob,\nCy\nSee you there", want: "Ana|Bob|Cy|See you there", says: "taken as a name"},
	{text: "Diaz, Ana,\nLee, Bob,\nWu, Cy", want: "Diaz|Ana|Lee|Bob|Wu|Cy", says: "a comma ends its line"},
	{text: "- Ana\nBob\n- Cy", want: "Ana|Bob|Cy", says: `"Bob" is taken as a name`},
	{text: "- Reds\n  - Ana\n  - Bob", want: "Reds|Ana|Bob", says: `"Reds" is taken as a name`},
	{text: "Name,Mark\nAna,7\nBob,8\n\nColour,Meaning\nRed,9", want: "Ana|Bob|Colour|Red", says: "Colour"},
	{text: "Name,Email\nAna,a@x.org\nBob,b@x.org\nCy,", want: "Ana|Bob|Cy", says: `"Cy" is taken as a name`},
	{text: "Last name,First name\nHomework,\nDiaz,Ana\nLee,Bob", want: "Ana Diaz|Bob Lee", says: "lacks what"},
	{text: "Group A\nGroup B\nAna\nBob", want: "Group A|Group B|Ana|Bob", says: "taken as a name"},
	{text: "Ana\nBob\nCy, student\nDi", want: "Ana|Bob|Cy, student|Di", says: "one name"},
	{text: "Otters\nAutumn\nName,Age\nAna,9\nBob,9", want: "Ana|Bob", says: "(a title)"},
	{text: "Ho, Ten\nLee, Bob\nWu, Cy", want: "Lee Bob|Wu Cy", says: "(a heading)"},
	{text: "5b\nName\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Ms Wu's class\nAna\nBob\nTotal: 2", want: "Ana|Bob", says: "(a total)"},
	{text: "Hearts, 2\nHearts, 3", want: "Hearts, 2|Hearts, 3", says: "one name"},
	{text: "Name\nDiaz, Ana", want: "Diaz, Ana", says: "one name"},
	{text: "Ana,Student\nBob,Teacher", want: "Ana,Student|Bob,Teacher", says: "one name"},
	{text: "Ana Bob Cy", want: "Ana Bob Cy", says: "put commas"},
	{text: "Player\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "Ana\n#Bob", want: "Ana|#Bob", says: "a comment has a space"},
	{text: "Class 5b\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Otters\n\nName\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Otters\n\nAna\nBob", want: "Otters|Ana|Bob", says: "taken as a name"},
	{text: "Team\nRed\nBlue", want: "Team|Red|Blue", says: "taken as a name"},
	{text: "Name,Mark\nAna,3\nBob,4\nTotal,7", want: "Ana|Bob", says: "(a total)"},
	{text: "No,Name\n1,Ana\n2,\n3,Bob", want: "Ana|Bob", says: "(no name)"},
	{text: "Diaz,Ana\nLee,Bob", want: "Diaz,Ana|Lee,Bob", says: "one name"},
	{text: "Ana\tDiaz\nBob\tLee", want: "Ana Diaz|Bob Lee", says: "one name"},
	{text: "Ana\nBob, Cy\nDev", want: "Ana|Bob, Cy|Dev", says: "one name"},
	{text: "Ana, Bob and Cy", want: "Ana|Bob and Cy", says: "one name"},
	{text: "Ana, Bob; Cy", want: "Ana, Bob|Cy", says: "between them all"},
	{text: "Red,Ana,Ely\nBlue,Bob,Rye", want: "Ana|Bob", says: "if it is a heading", column: "2"},
	{text: "Wer,Alter\nAna,9\nBob,9", want: "Ana|Bob", says: "(a heading)", column: "1"},
	{text: "Room 101\nApollo 13\nDistrict 9", want: "Room 101|Apollo 13|District 9", says: "taken as a name"},
	{text: "A\nAna\nAmir\nB\nBob", want: "A|Ana|Amir|B|Bob", says: "\"A\" is taken as a name"},
	{text: "Ana\nBob\n\nWaiting list\nCy", want: "Ana|Bob|Waiting list|Cy", says: "taken as a name"},
	{text: "Ana\n\nGuest\n\nBob", want: "Ana|Guest|Bob", says: "taken as a name"},
	{text: "Jaws\nMean Girls\nUp", want: "Jaws|Mean Girls|Up", says: "taken as a name"},
	{text: "Name\nAna\nWu_PreviewUser\nBob", want: "Ana|Bob", says: "(a dummy row)"},
	{text: "Name,ID\nAna,1\nBob,2\nHo Player,", want: "Ana|Bob|Ho Player", says: "taken as a name"},
	{text: "Speakers\n---\n1. Ana\n1. Bob", want: "Ana|Bob", says: "not an item"},
	{text: "1. Ana\n   - vegan\n3. Bob\n4. Cy\nThanks", want: "Ana|Bob|Cy", says: "not an item"},
	{
		text: "Ana\nBob\nCy\nDi\nEd\nFay\nGus\n1) ill\n2) late\n3) new",
		want: "Ana|Bob|Cy|Di|Ed|Fay|Gus|1) ill|2) late|3) new", says: "taken as a name",
	},
	{text: "Camper\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "Player,Club\nAna,Ely\nBob,Rye", want: "Ana|Bob", says: "(a heading)"},
	{text: "Brand Name\nOtters\nOwls", want: "Otters|Owls", says: "(a heading)"},
	{text: "Player A\nAna\nBob", want: "Player A|Ana|Bob", says: "taken as a name"},
	{text: "Team Captain\nAna Diaz\nBob Lee", want: "Ana Diaz|Bob Lee", says: "(a title)"},
	{text: "Class A\nStudents\nAna\nBob", want: "Ana|Bob", says: "(a title)"},
	{text: "Otters\nWer\nAna\nBob", want: "Ana|Bob", says: "(a title)", column: "wer"},
	{text: "Oak School\nOtters,Autumn\nName,Town\nAna,Ely", want: "Ana", says: "(a title)"},
	{text: "Ana,,\nBob,9,7\nCy,8,6", want: "Ana|Bob|Cy", says: "in place of the number"},
	{text: "张三，男\n李四，女", want: "张三，男|李四，女", says: "one name"},
	{text: "Ana\tDiaz\t\nBob\tLee", want: "Ana Diaz|Bob Lee", says: "one name"},
	{text: "Team A, Jaws: The Revenge, Up", want: "Team A|Jaws: The Revenge|Up", says: "taken as a name"},
	{text: "Last,First,Quiz\nOpens,,9/1\nDiaz,Ana,7\nLee,Bob,8", want: "Ana Diaz|Bob Lee", says: "lacks what"},
	{text: "Name,Age\nAna,9\n\nStudents\nBob,9", want: "Ana|Students|Bob", says: "taken as a name"},
	{
		text: "Blur\n10,000 Maniacs\n30,000 Monkies\nQueen\nPulp",
		want: "Blur|10,000 Maniacs|30,000 Monkies|Queen|Pulp", says: "one name",
	},
	{text: "Ana,,Ely\nBob,9,Rye\nCy,8,Ely", want: "Ana|Bob|Cy", says: "in place of the number", column: "1"},
	{text: "1. Player\n2. Ana\n3. Bob", want: "Player|Ana|Bob", says: "taken as a name"},
	{text: "1) Ana\nvegan\n2) Bob\n3) Cy", want: "Ana|Bob|Cy", says: "not an item"},
	{text: "User ID\nana7\nbob8", want: "ana7|bob8", says: "(a heading)"},
	{text: "1 Ana\n\n2 Bob\n3 Cy", want: "Ana|Bob|Cy", says: "taken as a name"},
	{text: "The Players\nAna\nBob", want: "Ana|Bob", says: "(a heading)"},
	{text: "Class 5b\nana7\nbob8", want: "ana7|bob8", says: "(a title)"},
	{text: "Queen\nEarth, Wind & Fire\nU2", want: "Queen|Earth, Wind & Fire|U2", says: "one name"},
	{text: "Name,Age\nAna, 9\nGroup 2,\nBob, 9", want: "Ana|Bob", says: "(a caption)"},
	{text: "Ana\nBob\nSurname\nCy", want: "Ana|Bob|Surname|Cy", says: "taken as a name"},
	{text: "Blur\n10,000 Maniacs\nU2", want: "Blur|10,000 Maniacs|U2", says: "one name"},
	{text: "Blur\nEarth, Wind\n10,000 Maniacs", want: "Blur|Earth, Wind|10,000 Maniacs", says: "one name"},
}

var refused = []file{
	{text: "No,Name,Born", says: "no names under it"},
	{text: "Nom,Prénom,Ville", says: "no names under it"},
	{text: "First name,Forename\nAna,Bob", says: "--column"},
	{text: "Last name,Surname\nDiaz,Lee", says: "--column"},
	{text: "Ana\tDiaz\t\nBob\tLee\tlate", says: "--column"},
	{text: "Class 5b\nNo.,Last name,First name", says: "no names under it"},
	{text: "identifier,name\nAna,\nBo,", says: "--column"},
	{text: "<html>\nAna\n</html>", says: "HTML"},
	{text: "BEGIN:VCARD\nFN:Ana", says: "vCard"},
	{text: " \n,\n", says: "no names"},
	{text: "# Ana", says: "no names"},
	{text: "[]", says: "no names"},
	{text: "First name,Born\n", says: "no names under it"},
	{text: "Team,Coach,Town\nRed,Ana,Ely", says: "--column from 1 \"Team\", 2 \"Coach\", 3 \"Town\""},
	{text: "Team,Coach\nRed,Ana", says: "--column"},
	{text: "Name,Name\nAna,Bob", says: "--column"},
	{text: "Ana, Bob, Cy\nDev", says: "several names"},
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
	{text: "Name\nAna\nBob", says: "not just one", column: "age"},
	{text: "Name,Age\nAna,9", says: "not just one", column: "0"},
	{text: "| Ana | Diaz | Ely |\n| Bob | Lee | Rye |", says: "--column"},
}

// read returns the names that play, and all the warnings.
func read(text, column string) (list List, warnings string, err error) {
	reading, err := Read(text, column)
	if err != nil {
		return nil, "", err
	}
	for _, warning := range append(reading.Warnings(), reading.LeftOut()) {
		if warning != nil {
			warnings += warning.Text(fault.Flags) + "\n"
		}
	}
	return reading.Names(), warnings, nil
}

func TestRead(t *testing.T) {
	for _, c := range slices.Concat(plain, warned) {
		got, warnings, err := read(c.text, c.column)
		saysSo := strings.Contains(warnings, c.says) && (c.says == "") == (warnings == "")
		if err != nil || strings.Join(got, "|") != c.want || !saysSo {
			t.Errorf("%q gives %q (%v) and warns %q, want %s and %q", c.text, got, err, warnings, c.want, c.says)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range refused {
		got, _, err := read(c.text, c.column)
		if !errors.Is(err, fault.ErrInvalid) || !strings.Contains(fault.WithFlags(err), c.says) {
			t.Errorf("%q gives %q and %v, want %s", c.text, got, err, c.says)
		}
	}
}

func TestRealisticFiles(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/lists.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range archive.Files {
		if got, _, err := read(string(f.Data), ""); err != nil || strings.Join(got, "|") != f.Name {
			t.Errorf("%s\ngives %q (%v), want %s", f.Data, got, err, f.Name)
		}
	}
}

func TestFirstLines(t *testing.T) {
	const notNames = "Name|NAME:|Names|Full name|Student Name|student_name|studentName|Pupil|Participants|Attendee|" +
		"Camper Name|Swimmer's name|Name of child|Name of the student|Your name|What's your name?|" +
		"Please enter your full name|First name|First Name and Last Name|First & Last Name|" +
		"Name (First Last)|Nom et prénom|NOM Prénom|Nom de l'élève|Prénom|Nombre del alumno|" +
		"Nombre y apellidos|Apellidos y nombres|Nome do aluno|Nome e cognome|Cognome e nome|" +
		"Name des Schülers|Schülername|Vor- und Nachname|Teilnehmer/in|Schüler*innen|Naam leerling|" +
		"Elevens navn|Oppilaan nimi|Nazwisko i imię|Jméno a příjmení|Adı Soyadı|Öğrenci Adı|Họ và tên|" +
		"Nama Siswa|Nama Lengkap|ФИО ученика|Фамилия Имя|Ф.И.О.|Ονοματεπώνυμο|学生姓名|生徒氏名|氏名（漢字）|학생 이름|" +
		"اسم الطالب|שם מלא|Employee name|Column 1|Member Name|Display Name|Username|Class list|" +
		"Class List 2026|List of students|Student list|Roster|Teilnehmerliste|Klassenliste 5b|" +
		"Liste des élèves|Lista de alumnos|Список класса|学生名单|Class 5b|Year 7 Maths|Period 3|5th Grade|" +
		"Klasse 7a|Ms Wu's class|Mrs. Smith's Class|Class of 2027|# Class 5b|**Name**|**Class 5b**|" +
		"Group A|3年2組|Teacher: Jane Doe|Player Name|Name*|Student(s)|Name/Surname|Lastname Firstname|" +
		"Team members|Our class|Class 5b, autumn term"
	for first := range strings.SplitSeq(notNames, "|") {
		got, _, err := read(first+"\nAna Diaz\nBob Lee", "")
		if err != nil || strings.Join(got, "|") != "Ana Diaz|Bob Lee" {
			t.Errorf("under %q the names are %q (%v)", first, got, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range slices.Concat(plain, warned, refused) {
		f.Add([]byte(c.text), c.column)
	}
	f.Add([]byte("\xff\xfeA\x00\n\x00B\x00"), "")
	f.Fuzz(func(t *testing.T, saved []byte, column string) {
		text, err := decode.Read(bytes.NewReader(saved), decode.Options{Warn: func(*fault.Warning) {}})
		if err != nil {
			return
		}
		reading, err := Read(text, column)
		if err != nil {
			return
		}
		// Whatever was left out can be put back, and then looked up.
		reading.Choose(nil, reading.Keys())
		list := reading.Names()
		if len(list) == 0 || len(list) != len(reading.Entries) {
			t.Fatalf("%q has %d entries, but gives %q", text, len(reading.Entries), list)
		}
		for _, name := range list {
			index, err := list.Find(name)
			found := (err == nil && list[index] == name) || (err != nil && strings.Contains(err.Error(), "ambiguous"))
			if name == "" || !utf8.ValidString(name) || !found {
				t.Fatalf("%q gives the name %q, which cannot be looked up: %v", text, name, err)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	var text strings.Builder
	for i := range 100_000 {
		fmt.Fprintf(&text, "Ana%d Diaz\n", i)
	}
	for b.Loop() {
		if _, _, err := read(text.String(), ""); err != nil {
			b.Fatal(err)
		}
	}
}
