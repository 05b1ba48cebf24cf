//go:build !purego

#include "textflag.h"

// func hasAVX() bool
TEXT ·hasAVX(SB), NOSPLIT, $0-1
	MOVB $0, ret+0(FP)
	MOVL $1, AX
	XORL CX, CX
	CPUID
	ANDL $(3<<27), CX // the processor has XGETBV and AVX
	CMPL CX, $(3<<27)
	JNE  done
	XORL CX, CX
	XGETBV
	ANDL $6, AX       // the system saves the wide registers
	CMPL AX, $6
	SETEQ ret+0(FP)
done:
	RET

// Given a NaN, VMINPD returns the operand written first: the old distance.
#define RELAX(at, least) \
	VMOVUPD at(SI)(AX*8), Y0     \
	VMULPD  at(DX)(AX*8), Y0, Y0 \
	VSUBPD  at(BX)(AX*8), Y0, Y0 \
	VADDPD  Y1, Y0, Y0           \
	VMINPD  at(DI)(AX*8), Y0, Y0 \
	VMOVUPD Y0, at(DI)(AX*8)     \
	VMINPD  Y0, least, least

// func relaxAVX(dist []float64, row, scale, price *float64, offset, least float64) float64
TEXT ·relaxAVX(SB), NOSPLIT, $0-72
	MOVQ dist_base+0(FP), DI
	MOVQ dist_len+8(FP), CX
	MOVQ row+24(FP), SI
	MOVQ scale+32(FP), DX
	MOVQ price+40(FP), BX
	VBROADCASTSD offset+48(FP), Y1
	VBROADCASTSD least+56(FP), Y2
	VMOVAPD Y2, Y3
	VMOVAPD Y2, Y4
	VMOVAPD Y2, Y5
	XORQ AX, AX
loop:
	RELAX(0, Y2)
	RELAX(32, Y3)
	RELAX(64, Y4)
	RELAX(96, Y5)
	ADDQ $16, AX
	CMPQ AX, CX
	JLT  loop

	VMINPD       Y3, Y2, Y2
	VMINPD       Y5, Y4, Y4
	VMINPD       Y4, Y2, Y2
	VEXTRACTF128 $1, Y2, X3
	VMINPD       X3, X2, X2
	VPERMILPD    $1, X2, X3
	VMINSD       X3, X2, X2
	VMOVSD       X2, ret+64(FP)
	VZEROUPPER
	RET

// func markEqualAVX(marks *uint64, values []float64, want float64)
TEXT ·markEqualAVX(SB), NOSPLIT, $0-40
	MOVQ marks+0(FP), DI
	MOVQ values_base+8(FP), SI
	MOVQ values_len+16(FP), CX
	VBROADCASTSD want+32(FP), Y1
loop:
	VCMPPD    $0, (SI), Y1, Y2
	VCMPPD    $0, 32(SI), Y1, Y3
	VMOVMSKPD Y2, AX
	VMOVMSKPD Y3, BX
	SHLL      $4, BX
	ORL       BX, AX
	MOVB      AX, (DI)
	ADDQ      $64, SI
	INCQ      DI
	SUBQ      $8, CX
	JGT       loop
	VZEROUPPER
	RET
