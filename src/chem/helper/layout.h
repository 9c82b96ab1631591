/* Flat coordinates from coordgen, which is C++.  Nothing behind this call throws or calls back. */
#ifndef MOTIF_HELPER_LAYOUT_H
#define MOTIF_HELPER_LAYOUT_H

#include <stdbool.h>

/* The parts of a request for TASK_LAYOUT.  The reply has the atoms again, with their places. */
enum
{
	LAYOUT_OPTIONS,
	LAYOUT_ATOMS,
	LAYOUT_BONDS,
};

typedef struct LayoutOptions
{
	int component_count;
	int largest_ring;
	bool is_rough; /* atoms may overlap */
} LayoutOptions;

typedef struct LayoutAtom
{
	int element;
	int charge;
	int component;	/* each is placed alone, about the origin */
	bool has_wish;	/* it should keep near the x and y that it comes with */
	bool is_placed; /* in the reply; not so a lone atom, or a component with too many rings */
	double x;		/* the result, in bond lengths */
	double y;
} LayoutAtom;

typedef struct LayoutBond
{
	int ends[2];
	int order;
	int substituents[2]; /* of each end, if the bond has stereo; else -1 */
	bool is_cis;
} LayoutBond;

typedef struct LayoutJob
{
	const LayoutOptions *options;
	LayoutAtom *atoms;
	int atom_count;
	LayoutBond *bonds;
	int bond_count;
} LayoutJob;

#ifdef __cplusplus
extern "C"
#endif
	bool
	coordgen_place(const LayoutJob *job);

#endif
