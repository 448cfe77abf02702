# `make` checks the proofs, and `make orders` rewrites testdata/orders.txt. See README.md.

COQFLAGS := -R . Josephus
SOURCES := Game.v Statements.v Examples.v $(wildcard scripts/*.v)
OBJECTS := $(SOURCES:.v=.vo)
STATEMENTS := $(shell sed -n 's/^ *Definition  *\([^ :]*\) *: *Statement.*/\1/p' Statements.v)

.PHONY: check orders clean
.DELETE_ON_ERROR:

check: build/assumptions.txt build/orders.txt
	diff testdata/orders.txt build/orders.txt
	@echo 'Coq has proved these $(words $(STATEMENTS)) statements, with no axiom and no admitted step:'
	@printf '  %s\n' $(STATEMENTS)

%.vo: %.v
	coqc -q $(COQFLAGS) $<

# Each statement X must have a proof X_holds and an instance X_example. The names are taken from
# Statements.v itself, so that none can be forgotten.
build/Audit.v: Statements.v Makefile | build
	@echo 'Require Import $(basename $(notdir $(SOURCES))).' > $@
	@for name in $(STATEMENTS); do \
	  echo "Definition $${name}_proof : Josephus.Statements.$$name := $${name}_holds."; \
	  echo "Definition $${name}_instance := $${name}_example."; \
	done >> $@

build/Audit.vo: $(OBJECTS)

# coqchk checks everything again, the standard library included. Under four headings it lists the
# axioms, among which are admitted steps, and whatever was defined with a check turned off.
build/assumptions.txt: build/Audit.vo
	coqchk -silent -o $(COQFLAGS) $< > $@ 2>&1 || { cat $@; false; }
	@cat $@
	test "$$(grep -c ': <none>$$' $@)" = 4

build/orders.txt: Orders.v Game.vo | build
	coqc -q $(COQFLAGS) $< > $@

orders: build/orders.txt
	cp $< testdata/orders.txt

clean:
	rm -rf build $(foreach dir,. scripts,$(dir)/*.vo* $(dir)/*.glob $(dir)/.*.aux $(dir)/.*.cache)

build:
	mkdir $@

build/dependencies.mk: $(SOURCES) | build
	coqdep $(COQFLAGS) $^ > $@

ifneq ($(MAKECMDGOALS),clean)
include build/dependencies.mk
endif
