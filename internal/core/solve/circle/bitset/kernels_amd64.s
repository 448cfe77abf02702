//go:build !purego

#include "textflag.h"

// Each loop here has a portable twin in sweep.go, tree.go or broadword.go.

// AHEAD is how many items early a node is fetched.
#define AHEAD 64

// PREFETCH fetches the node of the item AHEAD on, or of the last item (at R11).
#define PREFETCH(spanBits, sizeBits) \
	LEAQ       (8*AHEAD)(DI), AX; \
	CMPQ       AX, R11; \
	CMOVQHI    R11, AX; \
	SHRXQ      spanBits, (AX), AX; \
	SHLQ       $sizeBits, AX; \
	PREFETCHT0 (SI)(AX*1)

// LEVEL loads the arguments of a level: SI nodes, R8 and R9 the bits that a
// child and a node span, DI and R11 the first and last item.
#define LEVEL \
	MOVQ nodes_base+0(FP), SI; \
	MOVQ shift+24(FP), R8; \
	MOVQ items_base+32(FP), DI; \
	MOVQ items_len+40(FP), CX; \
	LEAQ 4(R8), R9; \
	LEAQ -8(DI)(CX*8), R11

// func cpuid(leaf uint32) (eax, ebx, ecx uint32)
TEXT ·cpuid(SB), NOSPLIT, $0-20
	MOVL leaf+0(FP), AX
	XORL CX, CX
	CPUID
	MOVL AX, eax+8(FP)
	MOVL BX, ebx+12(FP)
	MOVL CX, ecx+16(FP)
	RET

// func xgetbv() uint32
TEXT ·xgetbv(SB), NOSPLIT, $0-4
	XORL CX, CX
	XGETBV
	MOVL AX, ret+0(FP)
	RET

// EMIT writes the lowest soldier in DX and clears his bit. With DX empty it
// writes rubbish, which the next word overwrites: cheaper than a branch.
#define EMIT(offset) \
	TZCNTQ DX, AX; \
	BLSRQ  DX, DX; \
	ADDQ   R8, AX; \
	MOVQ   AX, offset(BX)

// func sweepFast(words []uint64, base uint64, masks []uint64, phase uint64, out []uint64) (count int, next uint64)
TEXT ·sweepFast(SB), NOSPLIT, $0-104
	MOVQ words_base+0(FP), SI
	MOVQ words_len+8(FP), CX
	MOVQ base+24(FP), R8
	MOVQ masks_base+32(FP), R9
	MOVQ masks_len+40(FP), R10
	MOVQ phase+56(FP), R11
	MOVQ out_base+64(FP), DI
	TESTQ CX, CX
	JZ   done

word:
	MOVQ    (SI), AX
	MOVQ    (R9)(R11*8), DX
	PDEPQ   AX, DX, DX       // those hit
	POPCNTQ AX, BX
	XORQ    DX, AX
	MOVQ    AX, (SI)
	ADDQ    BX, R11          // the phase moves on, and wraps
	MOVQ    R11, AX
	SUBQ    R10, AX
	CMOVQCC AX, R11
	MOVQ    DI, BX
	POPCNTQ DX, AX
	LEAQ    (DI)(AX*8), DI

four:
	EMIT(0)
	EMIT(8)
	EMIT(16)
	EMIT(24)
	ADDQ $32, BX
	CMPQ BX, DI
	JCS  four
	ADDQ $8, SI
	ADDQ $64, R8
	DECQ CX
	JNZ  word

done:
	SUBQ out_base+64(FP), DI
	SHRQ $3, DI
	MOVQ DI, count+88(FP)
	MOVQ R11, next+96(FP)
	RET

// func removeNarrow(nodes [][16]uint16, shift uint, items []uint64)
TEXT ·removeNarrow(SB), NOSPLIT, $0-56
	LEVEL
	JMP test

item:
	PREFETCH(R9, 5)
	MOVQ         (DI), R10
	SHRXQ        R9, R10, BX
	SHLQ         $5, BX
	ADDQ         SI, BX              // the node
	BZHIQ        R9, R10, AX         // the rank within it
	VMOVD        AX, X0
	VPBROADCASTW X0, Y0
	VMOVDQU      (BX), Y1
	VPCMPGTW     Y0, Y1, Y2          // -1 for each child after ours
	VPMOVMSKB    Y2, AX
	TZCNTL       AX, AX              // 2 * (child + 1)
	MOVWLZX      -2(BX)(AX*1), DX
	VPADDW       Y2, Y1, Y1
	VMOVDQU      Y1, (BX)
	SHRQ         $1, AX
	DECQ         AX
	SHLXQ        R8, AX, AX
	SUBQ         DX, R10
	ADDQ         AX, R10
	MOVQ         R10, (DI)
	ADDQ         $8, DI

test:
	CMPQ DI, R11
	JLE  item
	VZEROUPPER
	RET

// Reading back a node that was just stored is slow, so it stays in registers for
// as long as the items stay in it. Where they scatter, that test would be
// mispredicted; scattered is then 1, and spoils the remembered address.
//
// func removeMediumNodes(nodes [][16]uint32, shift uint, items []uint64, scattered uint64)
TEXT ·removeMediumNodes(SB), NOSPLIT, $0-64
	LEVEL
	MOVQ scattered+56(FP), R12
	XORL R13, R13
	JMP  test

item:
	MOVQ         (DI), R10
	SHRXQ        R9, R10, BX
	SHLQ         $6, BX
	ADDQ         SI, BX
	BZHIQ        R9, R10, AX
	VMOVD        AX, X0
	VPBROADCASTD X0, Y0
	CMPQ         BX, R13
	JEQ          loaded
	VMOVDQU      (BX), Y1
	VMOVDQU      32(BX), Y2
	LEAQ         (BX)(R12*1), R13

loaded:
	VPCMPGTD     Y0, Y1, Y3
	VPCMPGTD     Y0, Y2, Y4
	VPACKSSDW    Y4, Y3, Y5
	VPMOVMSKB    Y5, AX
	NOTL         AX
	POPCNTL      AX, AX              // 2 * (child + 1)
	MOVL         -4(BX)(AX*2), DX
	VPADDD       Y3, Y1, Y1
	VPADDD       Y4, Y2, Y2
	VMOVDQU      Y1, (BX)
	VMOVDQU      Y2, 32(BX)
	SHRQ         $1, AX
	DECQ         AX
	SHLXQ        R8, AX, AX
	SUBQ         DX, R10
	ADDQ         AX, R10
	MOVQ         R10, (DI)
	ADDQ         $8, DI

test:
	CMPQ DI, R11
	JLE  item
	VZEROUPPER
	RET

// func removeBits(words []uint64, items []uint64)
TEXT ·removeBits(SB), NOSPLIT, $0-48
	MOVQ words_base+0(FP), SI
	MOVQ items_base+24(FP), DI
	MOVQ items_len+32(FP), CX
	LEAQ -8(DI)(CX*8), R11
	MOVL $6, R9
	MOVL $1, R8
	JMP  test

item:
	PREFETCH(R9, 3)
	MOVQ   (DI), R10
	SHRXQ  R9, R10, BX
	MOVQ   (SI)(BX*8), DX
	SHLXQ  R10, R8, AX
	PDEPQ  DX, AX, AX                // the bit of that rank
	XORQ   AX, DX
	MOVQ   DX, (SI)(BX*8)
	TZCNTQ AX, AX
	ANDQ   $-64, R10
	ADDQ   AX, R10
	MOVQ   R10, (DI)
	ADDQ   $8, DI

test:
	CMPQ DI, R11
	JLE  item
	RET
