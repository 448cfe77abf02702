package names

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/josephus/internal/input/sheet"
)

// longestHeading is the most bytes in a heading or a title that is recognised.
const longestHeading = 120

// content is what a heading says that its column holds.
type content int

const (
	unknown content = iota
	other           // such as e-mail addresses
	people          // "Student": names, unless another column says so more plainly
	fullNames
	givenNames
	familyNames
	leadingFamilyNames // in the languages that put them first
)

// meaning is what a cell would say as a heading. It is plain if it could hardly
// be somebody's name; Player, Child and Nimi could.
type meaning struct {
	content
	plain bool
}

func (m meaning) names() bool { return m.content > other }

// vocabulary lists headings as fold leaves them, with _ for a space.
var vocabulary = []struct {
	meaning
	words string
}{
	{meaning{fullNames, true}, " name names full_name full_names fullname display_name namen noms nom_complet nombre nombres nombre_completo " +
		"nome_completo nomes nominativo naam navn namn imie_i_nazwisko nazwisko_i_imie ad_soyad adi_soyadi adı_soyadı ho_ten ho_va_ten nom_prenom nom_et_prenom " +
		"nombre_y_apellidos apellidos_y_nombre vor_und_nachname фио ф_и_о ονοματεπωνυμο 姓名 名字 学生姓名 氏名 名前 이름 성명 الاسم שם "},
	{meaning{fullNames, false}, " nom nome nama nimi nume nev isim nickname username user_name "},
	{meaning{people, true}, " student students pupil pupils participant participants attendee attendees learner learners players members " +
		"children kids people guests soldiers cards contestant contestants candidates employee employees roster class_list " +
		"schuler schulerin schuler_in schuler_innen schulerinnen teilnehmer eleve eleves etudiant etudiants alumno alumnos alumno_a estudiante estudiantes " +
		"aluno alunos alunno alunni studente studenti leerling leerlingen uczen ogrenci ученик ученики студент 学生 生徒 학생 "},
	{meaning{people, false}, " player member child kid person guest soldier card candidate who elev "},
	{meaning{givenNames, true}, " first_name first_names firstname given_name given_names givenname forename forenames christian_name fname " +
		"vorname prenom prenoms voornaam fornavn fornamn etunimi imie jmeno имя ονομα 名 "},
	{meaning{givenNames, false}, " first given ten ad adı ime "},
	{meaning{familyNames, true}, " last_name last_names lastname family_name familyname surname surnames second_name lname nachname familienname " +
		"nom_de_famille apellido apellidos cognome sobrenome achternaam etternavn efternavn efternamn sukunimi nazwisko prijmeni prezime soyad soyadı фамилия επωνυμο "},
	{meaning{familyNames, false}, " last family "},
	{meaning{leadingFamilyNames, true}, " 姓 "},
	{meaning{leadingFamilyNames, false}, " ho 성 "},
	{meaning{other, false}, " id nr number index email e_mail mail email_address phone address age dob birthday date gender sex class form year grade group " +
		"section team teacher tutor coach captain parent house room seat town city country school score marks points level role status " +
		"note notes comment comments remarks title item label middle klasse classe clase "},
}

// fold drops what does not change a heading: case, accents, punctuation, and a
// remark in brackets.
func fold(heading string) []string {
	if at := strings.IndexAny(heading, "(（"); at > 0 {
		heading = heading[:at]
	}
	heading = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(heading))
	return strings.FieldsFunc(norm.NFC.String(heading), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
}

func lookUp(words []string) meaning {
	key := " " + strings.Join(words, "_") + " "
	for _, entry := range vocabulary {
		if strings.Contains(entry.words, key) {
			return entry.meaning
		}
	}
	return meaning{}
}

func meaningOf(cell string) meaning {
	if cell == "" || len(cell) > longestHeading {
		return meaning{}
	}
	words := fold(cell)
	if m := lookUp(words); m.content != unknown || len(words) < 2 {
		return m
	}
	// "Student's first name", "Name of the pupil", "Team name"
	all := len(words)
	words = slices.DeleteFunc(words, func(word string) bool {
		return slices.Contains([]string{"s", "of", "the", "what", "is", "your", "preferred", "legal", "list", "del", "de", "l", "des", "do"}, word)
	})
	if len(words) < 2 {
		return lookUp(words)
	}
	last := len(words) - 1
	splits := [][2][]string{{words[:1], words[1:]}}
	if len(words) < all || lookUp(words[last:]).content == people { // but "Name Age" is two headings
		splits = append(splits, [2][]string{words[last:], words[:last]})
	}
	for _, parts := range splits {
		switch owner, owned := lookUp(parts[0]), lookUp(parts[1]); {
		case owner.content == people && owned.content > people && (owner.plain || owned.plain):
			return meaning{owned.content, true}
		case owner.content == people && owner.plain && owned.content == other, owner.content == other && owned.plain:
			return meaning{other, true}
		}
	}
	return meaning{}
}

func isHeading(cell string) bool { return meaningOf(cell).content != unknown }

func isPlainHeading(cell string) bool { return meaningOf(cell).plain }

// spellsName reports whether a heading says "name" in so many words.
func spellsName(cell string) bool {
	m := meaningOf(cell)
	return m.plain && m.content > people
}

// isTitle reports whether text has a word that titles of lists have.
func isTitle(text string) bool {
	words := strings.Fields("class classe clase klasse klas klasa класс year grade period form group section room term " +
		"list liste lista список roster register attendance report students pupils names")
	return len(text) <= longestHeading && slices.ContainsFunc(fold(text), func(word string) bool { return slices.Contains(words, word) })
}

// isWordy reports whether text has a digit, or more words than most names.
func isWordy(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) || len(strings.Fields(text)) > 2
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

// isValue reports whether a cell is a number, a date, a code or an address
// rather than a name or a heading.
func isValue(cell string) bool {
	letters, digits := sheet.LettersAndDigits(cell)
	return cell != "" && (digits >= letters || strings.Contains(cell[1:], "@"))
}
