/* The cartridge's settings, rdkit.*, whether they are ours or the real cartridge's. */
#ifndef MOTIF_RDKIT_SETTINGS_H
#define MOTIF_RDKIT_SETTINGS_H

#include "pg/compat.h"

#include "fingerprint/similarity.h"

typedef enum RdkitSetting
{
	RDKIT_TANIMOTO_THRESHOLD,
	RDKIT_DICE_THRESHOLD,
	RDKIT_DO_CHIRAL_SSS,
	RDKIT_DO_ENHANCED_STEREO_SSS,
	RDKIT_SSS_FP_SIZE,
	RDKIT_MORGAN_FP_SIZE,
	RDKIT_FEATMORGAN_FP_SIZE,
	RDKIT_LAYERED_FP_SIZE,
	RDKIT_RDKIT_FP_SIZE,
	RDKIT_TORSION_FP_SIZE,
	RDKIT_ATOMPAIR_FP_SIZE,
	RDKIT_AVALON_FP_SIZE,
	RDKIT_REACTION_SSS_FP_SIZE,
	RDKIT_REACTION_DIFFERENCE_FP_SIZE,
	RDKIT_REACTION_SSS_FP_TYPE,
	RDKIT_REACTION_DIFFERENCE_FP_TYPE,
	RDKIT_IGNORE_REACTION_AGENTS,
	RDKIT_AGENT_FP_BIT_RATIO,
	RDKIT_MOVE_UNMAPPED_REACTANTS,
	RDKIT_UNMAPPED_THRESHOLD,
	RDKIT_INIT_REACTION,
	RDKIT_AGENT_WEIGHT,
	RDKIT_NONAGENT_WEIGHT,
	RDKIT_SETTING_COUNT,
} RdkitSetting;

/* Makes the settings known to SHOW.  Reading one does so too. */
extern void rdkit_define_settings(void);

extern bool rdkit_flag(RdkitSetting setting);
extern int rdkit_integer(RdkitSetting setting);
extern double rdkit_real(RdkitSetting setting);

/* Where the setting for % or # is kept. */
extern const double *rdkit_threshold(Measure measure);

#endif
