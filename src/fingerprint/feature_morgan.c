/* The roles are those of Gobbi and Poppinger (1998), in RDKit's definitions and order. */
#include "fingerprint/feature_morgan.h"

#include "match/smarts/smarts_table.h"

static const char *const roles[] = {
	/* donor */
	"[$([N;!H0;v3,v4&+1]),$([O,S;H1;+0]),n&H1&+0]",
	/* acceptor */
	"[$([O,S;H1;v2;!$(*-*=[O,N,P,S])]),$([O,S;H0;v2]),$([O,S;-]),$([N;v3;!$(N-*=[O,N,P,S])]),"
	"n&H0&+0,$([o,s;+0;!$([o,s]:n);!$([o,s]:c:n)])]",
	/* aromatic */
	"a",
	/* halogen */
	"[F,Cl,Br,I]",
	/* base */
	"[#7;+,$([N;H2&+0][$([C,a]);!$([C,a](=O))]),"
	"$([N;H1&+0]([$([C,a]);!$([C,a](=O))])[$([C,a]);!$([C,a](=O))]),"
	"$([N;H0&+0]([C;!$(C(=O))])([C;!$(C(=O))])[C;!$(C(=O))])]",
	/* acid */
	"[$([C,S](=[O,S,P])-[O;H1,-1])]",
};

static SmartsTable table = SMARTS_TABLE(roles);

typedef struct RoleMarker
{
	uint32_t *codes;
	int role;
} RoleMarker;

static bool
mark_role(void *state, const int *atoms, int atom_count)
{
	RoleMarker *marker = state;

	marker->codes[atoms[0]] |= 1 << marker->role;
	return true;
}

uint32_t *
feature_morgan_atom_codes(const Molecule *molecule, Arena *arena)
{
	RoleMarker marker = {ARENA_ZEROS(arena, uint32_t, molecule->atom_count)};

	for (; marker.role < COUNT_OF(roles); marker.role++)
		smarts_table_visit(&table, marker.role, molecule, arena, mark_role, &marker);
	return marker.codes;
}
