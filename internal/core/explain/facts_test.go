package explain

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"strings"
	"testing"

	"example.com/josephus/internal/core/fact"
	"example.com/josephus/internal/core/num"
)

// inspect calls visit with every node of the source files that match a pattern.
func inspect(t *testing.T, pattern string, visit func(ast.Node)) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s (%v)", pattern, err)
	}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			visit(node)
		}
	}
}

// Go cannot list the types of a package as it runs, so this reads the source.
func TestEveryFactHasACaseInTheSwitch(t *testing.T) {
	// These are not facts, but for the last, which nextRun folds into its run.
	covered := map[string]bool{"Fact": true, "MoveKind": true, "LapStart": true, "Wait": true, "Omitted": true}
	inspect(t, "facts.go", func(node ast.Node) {
		clause, isCase := node.(*ast.CaseClause)
		if !isCase || len(clause.Body) == 0 {
			return
		}
		for _, listed := range clause.List {
			if name, isQualified := listed.(*ast.SelectorExpr); isQualified {
				covered[name.Sel.Name] = true
			}
		}
	})
	inspect(t, "../fact/*.go", func(node ast.Node) {
		if declared, isType := node.(*ast.TypeSpec); isType && !covered[declared.Name.Name] {
			t.Errorf("fact.%s has no words: give it a case in facts.go", declared.Name)
		}
	})
}

func TestAFactWithoutWordsLeavesAMark(t *testing.T) {
	type unknown struct{ fact.PlayedOut }
	q := Question{N: num.One, Place: num.One, Label: func(x num.Int) num.Int { return x }}
	text := strings.Join(Derive(q, []fact.Fact{unknown{}}).Lines(), "\n")
	if !strings.Contains(text, "%!(NO WORDS FOR explain.unknown)") {
		t.Errorf("the derivation hides the gap:\n%s", text)
	}
}
