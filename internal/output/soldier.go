package output

import "example.com/josephus/internal/core/num"

// Names tells what the soldiers are called, if they are more than numbers.
type Names interface {
	NameOf(label num.Int) (name string, named bool)
}

// Soldier returns a soldier for a table.
func Soldier(names Names, label num.Int) Cell {
	if name, named := names.NameOf(label); named {
		return Text(name)
	}
	return Number(label)
}

// Name returns a soldier for prose or a picture: printable, and not too long a number.
func Name(names Names, label num.Int) string {
	if name, named := names.NameOf(label); named {
		return Printable(name)
	}
	return label.Short()
}

// Namer returns Name for these names.
func Namer(names Names) func(label num.Int) string {
	return func(label num.Int) string { return Name(names, label) }
}
