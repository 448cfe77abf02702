package table

import (
	"io"
	"slices"

	"example.com/josephus/internal/core/fault"
	"example.com/josephus/internal/core/num"
	"example.com/josephus/internal/output"
	"example.com/josephus/internal/report/question"
)

// byRows stands for the index of a b-file that is read by rows, and numbered from 1.
const byRows = -1

// bFile writes one sequence, and warns once if the OEIS would not take it.
type bFile struct {
	*rows
	index, term int // columns
	tell        func(*fault.Warning)

	written uint64 // terms, if they are read by rows
	audit   output.BFileAudit
	told    bool
}

func (s *Sweep) newBFile(w io.Writer) (*bFile, error) {
	index, err := s.bFileIndex()
	return &bFile{
		rows:  newRows(w, output.BFile, make([]output.Column, 2)),
		index: index, term: s.termColumn(), tell: s.Reader.Tell,
	}, err
}

// bFileIndex returns the column that is the index: the one thing that varies, or else byRows.
func (s *Sweep) bFileIndex() (int, error) {
	q, parameters := &s.Question, s.parameters()
	terms := slices.DeleteFunc(slices.Clone(q.Answers), func(c question.Column) bool { return c.Remark })
	lists := len(parameters) // besides the sizes
	if q.Subjects.Listed {
		lists++
	}
	isTriangle := q.Subjects.Listed || slices.ContainsFunc(parameters, func(l *loop) bool { return !l.isFixed() })
	switch variables := len(s.variables()); {
	case len(terms) > 1:
		return 0, fault.Invalid("a bfile holds one sequence, so it has no room for %v", fault.Option("last")).
			Hint("use %v n-1 for the last but one, or csv", fault.Option("who"))
	case q.IsFilter:
		return byRows, nil
	case variables == 1 && s.sizes.isSingle() && lists == 0:
		return 0, nil
	case variables > 0:
		return byRows, nil
	case lists > 1, lists == 1 && !isTriangle && !s.sizes.isSingle(), len(parameters) > 0 && parameters[0].endless:
		return 0, fault.Invalid(
			"a bfile holds one sequence, so just one of n and the parameters may vary, through numbers").
			Hint("use csv, or for a triangle one range that ends at a formula in n, or variables from %v",
				fault.Option("for"))
	case q.Subjects.Listed && q.Subjects.Uses() == 0 && s.sizes.isSingle():
		return len(s.loops), nil // a fixed list of places or soldiers in one game is an index already
	case isTriangle:
		return byRows, nil
	}
	return lists, nil // n, or else the parameter after it
}

func (b *bFile) newCollector() Collector {
	return &bFileText{rowText: rowText{b.rows, b.texts.Get()}, file: b}
}

type bFileText struct {
	rowText
	file  *bFile
	terms []output.Cell // that wait for their index
	audit output.BFileAudit
}

func (t *bFileText) Add(row []output.Cell) {
	if t.file.index == byRows {
		t.terms = append(t.terms, row[t.file.term])
	} else {
		t.addTerm(row[t.file.index], row[t.file.term])
	}
}

func (t *bFileText) addTerm(index, term output.Cell) {
	t.audit.See(index, term)
	t.text = t.table.AppendRow(t.text, index, term)
}

func (t *bFileText) addPairs(firstSize uint64, survivors []uint64) {
	t.audit.SeeIndices(num.U(firstSize), num.U(firstSize+uint64(len(survivors))-1))
	t.rowText.addPairs(firstSize, survivors)
}

func (t *bFileText) Flush() error {
	b := t.file
	for _, term := range t.terms {
		b.written++
		t.addTerm(output.Word(b.written), term)
	}
	b.audit.Join(t.audit)
	if b.audit.Warning != nil && !b.told {
		b.tell(b.audit.Warning)
		b.told = true
	}
	return t.rowText.Flush()
}
