/*
 * MDL's MACCS keys (Durant, Leland, Henry and Nourse 2002), as Greg Landrum and others defined them
 * in SMARTS for RDKit.  Key 1, for isotopes, is never set there or here.
 *
 * A key with alternatives has a row for each.  Looking in vain for a cycle is what takes longest,
 * so a row is passed over if no ring system of the molecule could hold its cycle.
 */
#include "fingerprint/maccs.h"

#include "fingerprint/stored_rings.h"
#include "match/smarts/smarts_table.h"

#define KEY_SEVERAL_AROMATIC_RINGS 125
#define KEY_SEVERAL_COMPONENTS 166
#define MOST_COUNTED_MATCHES 4

typedef struct MaccsRule
{
	const char *smarts;
	uint8_t keys[MOST_COUNTED_MATCHES]; /* for at least one match, two, and so on; or 0 */
	uint8_t cycle;						/* the size of one that the pattern has, or 0 */
} MaccsRule;

static const MaccsRule rules[] = {
	{"[#104]", {2}},
	{"[#32,#33,#34,#50,#51,#52,#82,#83,#84]", {3}},
	{"[Ac,Th,Pa,U,Np,Pu,Am,Cm,Bk,Cf,Es,Fm,Md,No,Lr]", {4}},
	{"[Sc,Ti,Y,Zr,Hf]", {5}},
	{"[La,Ce,Pr,Nd,Pm,Sm,Eu,Gd,Tb,Dy,Ho,Er,Tm,Yb,Lu]", {6}},
	{"[V,Cr,Mn,Nb,Mo,Tc,Ta,W,Re]", {7}},
	{"[!#6;!#1]1@*@*@*@1", {8}, .cycle = 4},
	{"[Fe,Co,Ni,Ru,Rh,Pd,Os,Ir,Pt]", {9}},
	{"[Be,Mg,Ca,Sr,Ba,Ra]", {10}},
	{"*1@*@*@*@1", {11}, .cycle = 4},
	{"[Cu,Zn,Ag,Cd,Au,Hg]", {12}},
	{"[#8]~[#7](~[#6])~[#6]", {13}},
	{"[#16]-[#16]", {14}},
	{"[#8]~[#6](~[#8])~[#8]", {15}},
	{"[!#6;!#1]1@*@*@1", {16}, .cycle = 3},
	{"[#6]#[#6]", {17}},
	{"[#5,#13,#31,#49,#81]", {18}},
	{"*1@*@*@*@*@*@*@1", {19}, .cycle = 7},
	{"[#14]", {20}},
	{"[#6]=[#6](~[!#6;!#1])~[!#6;!#1]", {21}},
	{"*1@*@*@1", {22}, .cycle = 3},
	{"[#7]~[#6](~[#8])~[#8]", {23}},
	{"[#7]-[#8]", {24}},
	{"[#7]~[#6](~[#7])~[#7]", {25}},
	{"[#6]=;@[#6](@*)@*", {26}},
	{"[I]", {27}},
	{"[!#6;!#1]~[CH2]~[!#6;!#1]", {28}},
	{"[#15]", {29}},
	{"[#6]~[!#6;!#1](~[#6])(~[#6])~*", {30}},
	{"[!#6;!#1]~[F,Cl,Br,I]", {31}},
	{"[#6]~[#16]~[#7]", {32}},
	{"[#7]~[#16]", {33}},
	{"[CH2]=*", {34}},
	{"[Li,Na,K,Rb,Cs,Fr]", {35}},
	{"[#16R]", {36}},
	{"[#7]~[#6](~[#8])~[#7]", {37}},
	{"[#7]~[#6](~[#6])~[#7]", {38}},
	{"[#8]~[#16](~[#8])~[#8]", {39}},
	{"[#16]-[#8]", {40}},
	{"[#6]#[#7]", {41}},
	{"F", {42}},
	{"[!#6;!#1;!H0]~*~[!#6;!#1;!H0]", {43}},
	{"[!#1;!#6;!#7;!#8;!#9;!#14;!#15;!#16;!#17;!#35;!#53]", {44}},
	{"[#6]=[#6]~[#7]", {45}},
	{"Br", {46}},
	{"[#16]~*~[#7]", {47}},
	{"[#8]~[!#6;!#1](~[#8])(~[#8])", {48}},
	{"[!+0]", {49}},
	{"[#6]=[#6](~[#6])~[#6]", {50}},
	{"[#6]~[#16]~[#8]", {51}},
	{"[#7]~[#7]", {52}},
	{"[!#6;!#1;!H0]~*~*~*~[!#6;!#1;!H0]", {53}},
	{"[!#6;!#1;!H0]~*~*~[!#6;!#1;!H0]", {54}},
	{"[#8]~[#16]~[#8]", {55}},
	{"[#8]~[#7](~[#8])~[#6]", {56}},
	{"[#8R]", {57}},
	{"[!#6;!#1]~[#16]~[!#6;!#1]", {58}},
	{"[#16]!:*:*", {59}},
	{"[#16]=[#8]", {60}},
	{"*~[#16](~*)~*", {61}},
	{"*@*!@*@*", {62}},
	{"[#7]=[#8]", {63}},
	{"*@*!@[#16]", {64}},
	{"c:n", {65}},
	{"[#6]~[#6](~[#6])(~[#6])~*", {66}},
	{"[!#6;!#1]~[#16]", {67}},
	{"[!#6;!#1;!H0]~[!#6;!#1;!H0]", {68}},
	{"[!#6;!#1]~[!#6;!#1;!H0]", {69}},
	{"[!#6;!#1]~[#7]~[!#6;!#1]", {70}},
	{"[#7]~[#8]", {71}},
	{"[#8]~*~*~[#8]", {72}},
	{"[#16]=*", {73}},
	{"[CH3]~*~[CH3]", {74}},
	{"*!@[#7]@*", {75}},
	{"[#6]=[#6](~*)~*", {76}},
	{"[#7]~*~[#7]", {77}},
	{"[#6]=[#7]", {78}},
	{"[#7]~*~*~[#7]", {79}},
	{"[#7]~*~*~*~[#7]", {80}},
	{"[#16]~*(~*)~*", {81}},
	{"*~[CH2]~[!#6;!#1;!H0]", {82}},
	{"[!#6;!#1]1@*@*@*@*@1", {83}, .cycle = 5},
	{"[NH2]", {84}},
	{"[#6]~[#7](~[#6])~[#6]", {85}},
	{"[C;H2,H3][!#6;!#1][C;H2,H3]", {86}},
	{"[F,Cl,Br,I]!@*@*", {87}},
	{"[#16]", {88}},
	{"[#8]~*~*~*~[#8]", {89}},
	{"[!#6;!#1;!H0]~*~*~[CH2]~*", {90}},
	{"[!#6;!#1;!H0;R]1@[R]@[R]@[CH2;R]1", {90}, .cycle = 4},
	{"[!#6;!#1;!H0]~[R]1@[R]@[CH2;R]1", {90}, .cycle = 3},
	{"[!#6;!#1;!H0]~*~*~*~[CH2]~*", {91}},
	{"[!#6;!#1;!H0;R]1@[R]@[R]@[R]@[CH2;R]1", {91}, .cycle = 5},
	{"[!#6;!#1;!H0]~[R]1@[R]@[R]@[CH2;R]1", {91}, .cycle = 4},
	{"[!#6;!#1;!H0]~*~[R]1@[R]@[CH2;R]1", {91}, .cycle = 3},
	{"[#8]~[#6](~[#7])~[#6]", {92}},
	{"[!#6;!#1]~[CH3]", {93}},
	{"[!#6;!#1]~[#7]", {94}},
	{"[#7]~*~*~[#8]", {95}},
	{"*1@*@*@*@*@1", {96}, .cycle = 5},
	{"[#7]~*~*~*~[#8]", {97}},
	{"[!#6;!#1]1@*@*@*@*@*@1", {98}, .cycle = 6},
	{"[#6]=[#6]", {99}},
	{"*~[CH2]~[#7]", {100}},
	{"*1@*@*@*@*@*@*@*@1", {101}, .cycle = 8},
	{"*1@*@*@*@*@*@*@*@*@1", {101}, .cycle = 9},
	{"*1@*@*@*@*@*@*@*@*@*@1", {101}, .cycle = 10},
	{"*1@*@*@*@*@*@*@*@*@*@*@1", {101}, .cycle = 11},
	{"*1@*@*@*@*@*@*@*@*@*@*@*@1", {101}, .cycle = 12},
	{"*1@*@*@*@*@*@*@*@*@*@*@*@*@1", {101}, .cycle = 13},
	{"*1@*@*@*@*@*@*@*@*@*@*@*@*@*@1", {101}, .cycle = 14},
	{"[!#6;!#1]~[#8]", {102}},
	{"Cl", {103}},
	{"[!#6;!#1;!H0]~*~[CH2]~*", {104}},
	{"*@*(@*)@*", {105}},
	{"[!#6;!#1]~*(~[!#6;!#1])~[!#6;!#1]", {106}},
	{"[F,Cl,Br,I]~*(~*)~*", {107}},
	{"[CH3]~*~*~*~[CH2]~*", {108}},
	{"*~[CH2]~[#8]", {109}},
	{"[#7]~[#6]~[#8]", {110}},
	{"[#7]~*~[CH2]~*", {111}},
	{"*~*(~*)(~*)~*", {112}},
	{"[#8]!:*:*", {113}},
	{"[CH3]~[CH2]~*", {114}},
	{"[CH3]~*~[CH2]~*", {115}},
	{"[CH3]~*~*~[CH2]~*", {116}},
	{"[CH3]~*1~*~[CH2]1", {116}, .cycle = 3},
	{"[#7]~*~[#8]", {117}},
	{"[$(*~[CH2]~[CH2]~*),$(*1~[CH2]~[CH2]1)]", {0, 118}},
	{"[#7]=*", {119}},
	{"[!#6;R]", {0, 120}},
	{"[#7;R]", {121}},
	{"*~[#7](~*)~*", {122}},
	{"[#8]~[#6]~[#8]", {123}},
	{"[!#6;!#1]~[!#6;!#1]", {124, 130}},
	{"*!@[#8]!@*", {126}},
	{"*@*!@[#8]", {143, 127}},
	{"*~[CH2]~*~*~*~[CH2]~*", {128}},
	{"[R]1@[CH2;R]@[R]@[R]@[R]@[CH2;R]1", {128}, .cycle = 6},
	{"*~[CH2]~[R]1@[R]@[R]@[CH2;R]1", {128}, .cycle = 4},
	{"*~[CH2]~*~[R]1@[R]@[CH2;R]1", {128}, .cycle = 3},
	{"*~[CH2]~*~*~[CH2]~*", {129}},
	{"[R]1@[CH2]@[R]@[R]@[CH2;R]1", {129}, .cycle = 5},
	{"*~[CH2]~[R]1@[R]@[CH2;R]1", {129}, .cycle = 3},
	{"[!#6;!#1;!H0]", {0, 131}},
	{"[#8]~*~[CH2]~*", {132}},
	{"*@*!@[#7]", {133}},
	{"[F,Cl,Br,I]", {134}},
	{"[#7]!:*:*", {135}},
	{"[#8]=*", {0, 136}},
	{"[!C;!c;R]", {137}},
	{"[!#6;!#1]~[CH2]~*", {153, 138}},
	{"[O;!H0]", {139}},
	{"[#8]", {164, 159, 146, 140}},
	{"[CH3]", {0, 0, 141}},
	{"[#7]", {161, 142}},
	{"*!:*:*!:*", {144}},
	{"*1@*@*@*@*@*@1", {163, 145}, .cycle = 6},
	{"*~[CH2]~[CH2]~*", {147}},
	{"[R]1@[CH2;R]@[CH2;R]1", {147}, .cycle = 3},
	{"*~[!#6;!#1](~*)~*", {148}},
	{"[C;H3,H4]", {160, 149}},
	{"*!@*@*!@*", {150}},
	{"[#7;!H0]", {151}},
	{"[#8]~[#6](~[#6])~[#6]", {152}},
	{"[#6]=[#8]", {154}},
	{"*!@[CH2]!@*", {155}},
	{"[#7]~*(~*)~*", {156}},
	{"[#6]-[#8]", {157}},
	{"[#6]-[#7]", {158}},
	{"a", {162}},
	{"[R]", {165}},
};

static SmartsTable table = SMARTS_TABLE_OF(rules, smarts);

static void
apply_rule(int row, const Molecule *molecule, Arena *arena, uint8_t *bits)
{
	const uint8_t *keys = rules[row].keys;
	int enough = MOST_COUNTED_MATCHES;
	int count;

	while (keys[enough - 1] == 0)
		enough--;
	if (bytes_have_bit(bits, keys[enough - 1]))
		return;
	count = enough == 1 ? smarts_table_finds(&table, row, molecule)
						: smarts_table_count(&table, row, molecule, enough, arena);
	for (int i = 0; i < count; i++)
	{
		if (keys[i] != 0)
			bytes_add_bit(bits, keys[i]);
	}
}

static int
count_aromatic_rings(const Draft *draft)
{
	int count = 0;

	for (int number = 0; number < draft->ring_count; number++)
	{
		const Ring *ring = &draft->rings[number];
		bool is_aromatic = true;

		for (int i = 0; i < ring->size; i++)
			is_aromatic &= draft->bonds[ring->bonds[i]].kind == BOND_AROMATIC;
		count += is_aromatic;
	}
	return count;
}

/*
 * Bit n is set if there may be a cycle of n atoms.  One that is not a listed ring goes around
 * several rings of a system, so it is longer than one of them, and no longer than the system.
 */
static uint64_t
possible_cycles(const Draft *draft)
{
	uint64_t sizes = draft->unlisted_rings > 0 ? UINT64_MAX : 0;

	for (int number = 0; number < draft->ring_count; number++)
	{
		const Ring *ring = &draft->rings[number];
		const int *first = &draft->blocks.first_edge[draft->blocks.of_edge[ring->bonds[0]]];

		if (ring->size < 64)
			sizes |= low_bits(MIN_OF(first[1] - first[0] + 1, 64)) & ~low_bits(ring->size);
	}
	return sizes;
}

void
fill_maccs_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits)
{
	Draft draft = molecule_unpack(molecule, arena);
	uint64_t cycles;

	find_stored_rings(&draft);
	cycles = possible_cycles(&draft);
	for (int row = 0; row < COUNT_OF(rules); row++)
	{
		if (rules[row].cycle == 0 || bits_have(&cycles, rules[row].cycle))
			apply_rule(row, molecule, arena, bits);
	}
	if (count_aromatic_rings(&draft) > 1)
		bytes_add_bit(bits, KEY_SEVERAL_AROMATIC_RINGS);
	if (molecule_component_count(molecule, &draft) > 1)
		bytes_add_bit(bits, KEY_SEVERAL_COMPONENTS);
}
