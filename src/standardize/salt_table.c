/*
 * The counter-ions are those of the ChEMBL Structure Pipeline (Bento and others), less some acids
 * that are known from esters rather than salts.  The solvents are mostly those of Matt Swain's
 * MolVS.  A change here changes parents that users have stored.
 */
#include "standardize/salt_table.h"

#include "base/host.h"

const SaltRow salt_rows[] = {
	{SALT_WATER, "O"}, /* water */

	{SALT_INORGANIC, "[H+]"},				/* proton */
	{SALT_INORGANIC, "[Li+]"},				/* lithium */
	{SALT_INORGANIC, "[Na+]"},				/* sodium */
	{SALT_INORGANIC, "[K+]"},				/* potassium */
	{SALT_INORGANIC, "[Rb+]"},				/* rubidium */
	{SALT_INORGANIC, "[Cs+]"},				/* caesium */
	{SALT_INORGANIC, "[Fr+]"},				/* francium */
	{SALT_INORGANIC, "[Be+2]"},				/* beryllium */
	{SALT_INORGANIC, "[Mg+2]"},				/* magnesium */
	{SALT_INORGANIC, "[Ca+2]"},				/* calcium */
	{SALT_INORGANIC, "[Sr+2]"},				/* strontium */
	{SALT_INORGANIC, "[Ba+2]"},				/* barium */
	{SALT_INORGANIC, "[Ra+2]"},				/* radium */
	{SALT_INORGANIC, "[Al+3]"},				/* aluminium */
	{SALT_INORGANIC, "[Zn+2]"},				/* zinc */
	{SALT_INORGANIC, "[Ag+]"},				/* silver */
	{SALT_INORGANIC, "[Bi+3]"},				/* bismuth */
	{SALT_INORGANIC, "N"},					/* ammonium */
	{SALT_INORGANIC, "F"},					/* fluoride */
	{SALT_INORGANIC, "Cl"},					/* chloride */
	{SALT_INORGANIC, "Br"},					/* bromide */
	{SALT_INORGANIC, "I"},					/* iodide */
	{SALT_INORGANIC, "S"},					/* sulfide */
	{SALT_INORGANIC, "OO"},					/* peroxide */
	{SALT_INORGANIC, "OC(=O)O"},			/* carbonate */
	{SALT_INORGANIC, "SC#N"},				/* thiocyanate */
	{SALT_INORGANIC, "N=C=S"},				/* isothiocyanate */
	{SALT_INORGANIC, "O[N+](=O)[O-]"},		/* nitrate */
	{SALT_INORGANIC, "OS(=O)(=O)O"},		/* sulfate */
	{SALT_INORGANIC, "OS(=O)O"},			/* sulfite */
	{SALT_INORGANIC, "OS(=O)(=O)F"},		/* fluorosulfate */
	{SALT_INORGANIC, "OP(=O)(O)O"},			/* phosphate */
	{SALT_INORGANIC, "OP(=O)(O)F"},			/* fluorophosphate */
	{SALT_INORGANIC, "OP(=O)=O"},			/* metaphosphate */
	{SALT_INORGANIC, "O[PH2]=O"},			/* hypophosphite */
	{SALT_INORGANIC, "OP=O"},				/* hypophosphite, as it is often drawn */
	{SALT_INORGANIC, "OCl(=O)(=O)=O"},		/* perchlorate */
	{SALT_INORGANIC, "F[B-](F)(F)F"},		/* tetrafluoroborate */
	{SALT_INORGANIC, "F[P-](F)(F)(F)(F)F"}, /* hexafluorophosphate */

	{SALT_SOLVENT, "CO"},		   /* methanol */
	{SALT_SOLVENT, "CCO"},		   /* ethanol */
	{SALT_SOLVENT, "CCCO"},		   /* propanol */
	{SALT_SOLVENT, "CC(C)O"},	   /* isopropanol */
	{SALT_SOLVENT, "CCCCO"},	   /* butanol */
	{SALT_SOLVENT, "CC(C)(C)O"},   /* tert-butanol */
	{SALT_SOLVENT, "OCCO"},		   /* ethylene glycol */
	{SALT_SOLVENT, "CC(O)CO"},	   /* propylene glycol */
	{SALT_SOLVENT, "OCC(O)CO"},	   /* glycerol */
	{SALT_SOLVENT, "COCCO"},	   /* methoxyethanol */
	{SALT_SOLVENT, "CC(C)=O"},	   /* acetone */
	{SALT_SOLVENT, "CCC(C)=O"},	   /* butanone */
	{SALT_SOLVENT, "CCOC(C)=O"},   /* ethyl acetate */
	{SALT_SOLVENT, "CC#N"},		   /* acetonitrile */
	{SALT_SOLVENT, "CS(C)=O"},	   /* dimethyl sulfoxide */
	{SALT_SOLVENT, "CN(C)C=O"},	   /* dimethylformamide */
	{SALT_SOLVENT, "CN(C)C(C)=O"}, /* dimethylacetamide */
	{SALT_SOLVENT, "CN1CCCC1=O"},  /* N-methylpyrrolidone */
	{SALT_SOLVENT, "CCOCC"},	   /* diethyl ether */
	{SALT_SOLVENT, "CC(C)OC(C)C"}, /* diisopropyl ether */
	{SALT_SOLVENT, "COC(C)(C)C"},  /* methyl tert-butyl ether */
	{SALT_SOLVENT, "COCCOC"},	   /* dimethoxyethane */
	{SALT_SOLVENT, "C1CCOC1"},	   /* tetrahydrofuran */
	{SALT_SOLVENT, "C1COCCO1"},	   /* dioxane */
	{SALT_SOLVENT, "ClCCl"},	   /* dichloromethane */
	{SALT_SOLVENT, "ClC(Cl)Cl"},   /* chloroform */
	{SALT_SOLVENT, "ClCCCl"},	   /* dichloroethane */
	{SALT_SOLVENT, "CCCCC"},	   /* pentane */
	{SALT_SOLVENT, "CCCCCC"},	   /* hexane */
	{SALT_SOLVENT, "CCCCCCC"},	   /* heptane */
	{SALT_SOLVENT, "C1CCCCC1"},	   /* cyclohexane */
	{SALT_SOLVENT, "C1CCCCCC1"},   /* cycloheptane */
	{SALT_SOLVENT, "c1ccccc1"},	   /* benzene */
	{SALT_SOLVENT, "Cc1ccccc1"},   /* toluene */
	{SALT_SOLVENT, "Cc1ccccc1C"},  /* o-xylene */
	{SALT_SOLVENT, "c1ccncc1"},	   /* pyridine */
	{SALT_SOLVENT, "CI"},		   /* methyl iodide */

	{SALT_ORGANIC, "OC=O"},												 /* formate */
	{SALT_ORGANIC, "CC(=O)O"},											 /* acetate */
	{SALT_ORGANIC, "CCC(=O)O"},											 /* propionate */
	{SALT_ORGANIC, "CCCC(=O)O"},										 /* butyrate */
	{SALT_ORGANIC, "CC(C)C(=O)O"},										 /* isobutyrate */
	{SALT_ORGANIC, "CCCCC(=O)O"},										 /* valerate */
	{SALT_ORGANIC, "CC(C)(C)C(=O)O"},									 /* pivalate */
	{SALT_ORGANIC, "CCCCCC(=O)O"},										 /* caproate */
	{SALT_ORGANIC, "CCCCCCC(=O)O"},										 /* enanthate */
	{SALT_ORGANIC, "CCCCCCCC(=O)O"},									 /* caprylate */
	{SALT_ORGANIC, "CCCCCCCCCC(=O)O"},									 /* caprate */
	{SALT_ORGANIC, "CCCCCCCCCCC(=O)O"},									 /* undecanoate */
	{SALT_ORGANIC, "C=CCCCCCCCCC(=O)O"},								 /* undecylenate */
	{SALT_ORGANIC, "CCCCCCCCCCCC(=O)O"},								 /* laurate */
	{SALT_ORGANIC, "CCCCCCCCCCCCCCCC(=O)O"},							 /* palmitate */
	{SALT_ORGANIC, "CCCCCCCCCCCCCCCCCC(=O)O"},							 /* stearate */
	{SALT_ORGANIC, "CCCCCCCCC=CCCCCCCCC(=O)O"},							 /* oleate */
	{SALT_ORGANIC, "OC(=O)C(F)(F)F"},									 /* trifluoroacetate */
	{SALT_ORGANIC, "OC(=O)C(Cl)Cl"},									 /* dichloroacetate */
	{SALT_ORGANIC, "CC(=O)NCC(=O)O"},									 /* aceturate */
	{SALT_ORGANIC, "OCC(=O)O"},											 /* glycolate */
	{SALT_ORGANIC, "CC(O)C(=O)O"},										 /* lactate */
	{SALT_ORGANIC, "OC(=O)C(=O)O"},										 /* oxalate */
	{SALT_ORGANIC, "OC(=O)CC(=O)O"},									 /* malonate */
	{SALT_ORGANIC, "OC(=O)CCC(=O)O"},									 /* succinate */
	{SALT_ORGANIC, "OC(=O)CCCC(=O)O"},									 /* glutarate */
	{SALT_ORGANIC, "OC(=O)CCC(=O)C(=O)O"},								 /* oxoglutarate */
	{SALT_ORGANIC, "OC(=O)CCCCC(=O)O"},									 /* adipate */
	{SALT_ORGANIC, "OC(=O)C=CC(=O)O"},									 /* maleate and fumarate */
	{SALT_ORGANIC, "OC(CC(=O)O)C(=O)O"},								 /* malate */
	{SALT_ORGANIC, "OC(C(O)C(=O)O)C(=O)O"},								 /* tartrate */
	{SALT_ORGANIC, "OC(=O)CC(O)(CC(=O)O)C(=O)O"},						 /* citrate */
	{SALT_ORGANIC, "OC(C(O)C(O)C(=O)O)C(O)C(=O)O"},						 /* mucate */
	{SALT_ORGANIC, "OCC(O)C(O)C(O)C(O)C(=O)O"},							 /* gluconate */
	{SALT_ORGANIC, "OCC(O)C(O)C(O)C(O)C(O)C(=O)O"},						 /* gluceptate */
	{SALT_ORGANIC, "OC1OC(C(O)C(O)C1O)C(=O)O"},							 /* glucuronate */
	{SALT_ORGANIC, "O=CC(O)C(O)C(O)C(O)C(=O)O"},						 /* glucuronate, open */
	{SALT_ORGANIC, "OCC(O)C(OC1OC(CO)C(O)C(O)C1O)C(O)C(O)C(=O)O"},		 /* lactobionate */
	{SALT_ORGANIC, "OCC(O)C1OC(=O)C(=C1O)O"},							 /* ascorbate */
	{SALT_ORGANIC, "CC1(C)C(CCC1(C)C(=O)O)C(=O)O"},						 /* camphorate */
	{SALT_ORGANIC, "OC(=O)CN(CCN(CC(=O)O)CC(=O)O)CC(=O)O"},				 /* edetate */
	{SALT_ORGANIC, "NC(CC(=O)O)C(=O)O"},								 /* aspartate */
	{SALT_ORGANIC, "NC(CCC(=O)O)C(=O)O"},								 /* glutamate */
	{SALT_ORGANIC, "OC(=O)C1CCC(=O)N1"},								 /* pidolate */
	{SALT_ORGANIC, "OC(=O)c1cc(=O)[nH]c(=O)[nH]1"},						 /* orotate */
	{SALT_ORGANIC, "OC(=O)c1ccccc1"},									 /* benzoate */
	{SALT_ORGANIC, "OC(=O)c1ccccc1O"},									 /* salicylate */
	{SALT_ORGANIC, "OC(=O)c1cc(O)ccc1O"},								 /* gentisate */
	{SALT_ORGANIC, "CC(=O)Nc1ccc(cc1)C(=O)O"},							 /* acedoben */
	{SALT_ORGANIC, "OC(=O)c1ccc(cc1)C(=O)O"},							 /* terephthalate */
	{SALT_ORGANIC, "OC(=O)c1cccnc1"},									 /* nicotinate */
	{SALT_ORGANIC, "OC(=O)c1occc1"},									 /* furoate */
	{SALT_ORGANIC, "OC(=O)CNC(=O)c1ccccc1"},							 /* hippurate */
	{SALT_ORGANIC, "OC(=O)Cc1ccccc1"},									 /* phenylacetate */
	{SALT_ORGANIC, "OC(=O)CCc1ccccc1"},									 /* phenylpropionate */
	{SALT_ORGANIC, "OC(=O)C=Cc1ccccc1"},								 /* cinnamate */
	{SALT_ORGANIC, "OC(C(=O)O)c1ccccc1"},								 /* mandelate */
	{SALT_ORGANIC, "OC(=O)C(c1ccccc1)(c2ccccc2)c3ccccc3"},				 /* trifenatate */
	{SALT_ORGANIC, "OC(=O)c1ccccc1C(=O)c2ccc(O)cc2"},					 /* hibenzate */
	{SALT_ORGANIC, "OC(=O)c1ccc2ccccc2c1O"},							 /* xinafoate */
	{SALT_ORGANIC, "OC(=O)c1cc2ccccc2c(Cc3c(O)c(cc4ccccc34)C(=O)O)c1O"}, /* pamoate */
	{SALT_ORGANIC, "CS(=O)(=O)O"},										 /* mesylate */
	{SALT_ORGANIC, "CCS(=O)(=O)O"},										 /* esylate */
	{SALT_ORGANIC, "OCCS(=O)(=O)O"},									 /* isethionate */
	{SALT_ORGANIC, "OS(=O)(=O)CCS(=O)(=O)O"},							 /* edisylate */
	{SALT_ORGANIC, "OS(=O)(=O)C(F)(F)F"},								 /* triflate */
	{SALT_ORGANIC, "CC1(C)C2CCC1(CS(=O)(=O)O)C(=O)C2"},					 /* camsylate */
	{SALT_ORGANIC, "OS(=O)(=O)c1ccccc1"},								 /* besylate */
	{SALT_ORGANIC, "Cc1ccc(cc1)S(=O)(=O)O"},							 /* tosylate */
	{SALT_ORGANIC, "OS(=O)(=O)c1ccc(Cl)cc1"},							 /* closylate */
	{SALT_ORGANIC, "Cc1cc(C)c(c(C)c1)S(=O)(=O)O"},						 /* mesitylenesulfonate */
	{SALT_ORGANIC, "OS(=O)(=O)c1ccc2ccccc2c1"},							 /* napsylate */
	{SALT_ORGANIC, "OS(=O)(=O)c1cccc2c(cccc12)S(=O)(=O)O"},				 /* napadisylate */
	{SALT_ORGANIC, "OC(=O)c1cccc(c1)S(=O)(=O)O"},						 /* sulfobenzoate */
	{SALT_ORGANIC, "OC(=O)c1cc(ccc1O)S(=O)(=O)O"},						 /* sulfosalicylate */
	{SALT_ORGANIC, "COS(=O)(=O)O"},										 /* methyl sulfate */
	{SALT_ORGANIC, "CCOS(=O)(=O)O"},									 /* ethyl sulfate */
	{SALT_ORGANIC, "CCCCCCCCCCCCOS(=O)(=O)O"},							 /* lauryl sulfate */
	{SALT_ORGANIC, "CC(=O)OS(=O)(=O)O"},								 /* acetyl sulfate */
	{SALT_ORGANIC, "OS(=O)(=O)NC1CCCCC1"},								 /* cyclamate */
	{SALT_ORGANIC, "O=C1NS(=O)(=O)c2ccccc12"},							 /* saccharinate */
	{SALT_ORGANIC, "OCC(O)COP(=O)(O)O"},								 /* glycerophosphate */
	{SALT_ORGANIC, "Nc1ccc(cc1)P(=O)(O)O"},								 /* phosphanilate */
	{SALT_ORGANIC, "Oc1c(cc(cc1[N+](=O)[O-])[N+](=O)[O-])[N+](=O)[O-]"}, /* picrate */
	{SALT_ORGANIC, "Oc1cc(Cl)c(Cl)cc1Cl"},								 /* triclofenate */
	{SALT_ORGANIC, "CN"},												 /* methylamine */
	{SALT_ORGANIC, "CCNCC"},											 /* diethylamine */
	{SALT_ORGANIC, "CCN(CC)CC"},										 /* triethylamine */
	{SALT_ORGANIC, "CC(C)(C)N"},										 /* erbumine */
	{SALT_ORGANIC, "C1CCC(CC1)NC2CCCCC2"},								 /* dicyclohexylamine */
	{SALT_ORGANIC, "NCCN"},												 /* edamine */
	{SALT_ORGANIC, "C1CNCCN1"},											 /* piperazine */
	{SALT_ORGANIC, "c1c[nH]cn1"},										 /* imidazole */
	{SALT_ORGANIC, "NCCO"},												 /* olamine */
	{SALT_ORGANIC, "OCCNCCO"},											 /* diolamine */
	{SALT_ORGANIC, "OCCN(CCO)CCO"},										 /* trolamine */
	{SALT_ORGANIC, "CN(C)CCO"},											 /* deanol */
	{SALT_ORGANIC, "CCN(CC)CCO"},										 /* diethylaminoethanol */
	{SALT_ORGANIC, "CC(C)(N)CO"},										 /* aminomethylpropanol */
	{SALT_ORGANIC, "OCCN1CCCC1"},										 /* epolamine */
	{SALT_ORGANIC, "OCCN1CCOCC1"},				/* hydroxyethylmorpholine */
	{SALT_ORGANIC, "NC(CO)(CO)CO"},				/* tromethamine */
	{SALT_ORGANIC, "CNCC(O)C(O)C(O)C(O)CO"},	/* meglumine */
	{SALT_ORGANIC, "C[N+](C)(C)CCO"},			/* choline */
	{SALT_ORGANIC, "C(Cc1ccccc1)NCc2ccccc2"},	/* benethamine */
	{SALT_ORGANIC, "C(CNCc1ccccc1)NCc2ccccc2"}, /* benzathine */
	{SALT_ORGANIC, "NCCCCC(N)C(=O)O"},			/* lysine */
	{SALT_ORGANIC, "NC(CCCNC(=N)N)C(=O)O"},		/* arginine */
	{SALT_ORGANIC, "NC(CCCN=C(N)N)C(=O)O"},		/* arginine, its other tautomer */
};
const int salt_row_count = COUNT_OF(salt_rows);
