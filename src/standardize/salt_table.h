/* The built-in salts and solvents. */
#ifndef MOTIF_STANDARDIZE_SALT_TABLE_H
#define MOTIF_STANDARDIZE_SALT_TABLE_H

/* Where a substance has nothing but listed components, those of its highest rank are its parent. */
typedef enum SaltRank
{
	SALT_WATER,
	SALT_INORGANIC,
	SALT_SOLVENT,
	SALT_ORGANIC,
	SALT_UNLISTED,
} SaltRank;

typedef struct SaltRow
{
	SaltRank rank;
	const char *smiles;
} SaltRow;

extern const SaltRow salt_rows[];
extern const int salt_row_count;

#endif
