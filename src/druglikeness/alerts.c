/*
 * The unwanted groups of Brenk et al. (ChemMedChem 2008, 3, 435), as RDKit's QED spells them.  Some
 * look like slips, such as "R2" where one ring is meant, but scores must agree with published ones.
 */
#include "druglikeness/alerts.h"

#include "match/smarts/smarts_table.h"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): long patterns take two lines */
static const char *const alert_texts[] = {
	"*1[O,S,N]*1",
	"[S,C](=[O,S])[F,Br,Cl,I]",
	"[CX4][Cl,Br,I]",
	"[#6]S(=O)(=O)O[#6]",
	"[$([CH]),$(CC)]#CC(=O)[#6]",
	"[$([CH]),$(CC)]#CC(=O)O[#6]",
	"n[OH]",
	"[$([CH]),$(CC)]#CS(=O)(=O)[#6]",
	"C=C(C=O)C=O",
	"n1c([F,Cl,Br,I])cccc1",
	"[CH1](=O)",
	"[#8][#8]",
	"[C;!R]=[N;!R]",
	"[N!R]=[N!R]",
	"[#6](=O)[#6](=O)",
	"[#16][#16]",
	"[#7][NH2]",
	"C(=O)N[NH2]",
	"[#6]=S",
	"[$([CH2]),$([CH][CX4]),$(C([CX4])[CX4])]=[$([CH2]),$([CH][CX4]),$(C([CX4])[CX4])]",
	"C1(=[O,N])C=CC(=[O,N])C=C1",
	"C1(=[O,N])C(=[O,N])C=CC=C1",
	"a21aa3a(aa1aaaa2)aaaa3",
	"a31a(a2a(aa1)aaaa2)aaaa3",
	"a1aa2a3a(a1)A=AA=A3=AA=A2",
	"c1cc([NH2])ccc1",
	"[Hg,Fe,As,Sb,Zn,Se,se,Te,B,Si,Na,Ca,Ge,Ag,Mg,K,Ba,Sr,Be,Ti,Mo,Mn,Ru,Pd,Ni,Cu,Au,Cd,Al,Ga"
	",Sn,Rh,Tl,Bi,Nb,Li,Pb,Hf,Ho]",
	"I",
	"OS(=O)(=O)[O-]",
	"[N+](=O)[O-]",
	"C(=O)N[OH]",
	"C1NC(=O)NC(=O)1",
	"[SH]",
	"[S-]",
	"c1ccc([Cl,Br,I,F])c([Cl,Br,I,F])c1[Cl,Br,I,F]",
	"c1cc([Cl,Br,I,F])cc([Cl,Br,I,F])c1[Cl,Br,I,F]",
	"[CR1]1[CR1][CR1][CR1][CR1][CR1][CR1]1",
	"[CR1]1[CR1][CR1]cc[CR1][CR1]1",
	"[CR2]1[CR2][CR2][CR2][CR2][CR2][CR2][CR2]1",
	"[CR2]1[CR2][CR2]cc[CR2][CR2][CR2]1",
	"[CH2R2]1N[CH2R2][CH2R2][CH2R2][CH2R2][CH2R2]1",
	"[CH2R2]1N[CH2R2][CH2R2][CH2R2][CH2R2][CH2R2][CH2R2]1",
	"C#C",
	"[OR2,NR2]@[CR2]@[CR2]@[OR2,NR2]@[CR2]@[CR2]@[OR2,NR2]",
	"[$([N+R]),$([n+R]),$([N+]=C)][O-]",
	"[#6]=N[OH]",
	"[#6]=NOC=O",
	"[#6](=O)[CX4,CR0X3,O][#6](=O)",
	"c1ccc2c(c1)ccc(=O)o2",
	"[O+,o+,S+,s+]",
	"N=C=O",
	"[NX3,NX4][F,Cl,Br,I]",
	"c1ccccc1OC(=O)[#6]",
	"[CR0]=[CR0][CR0]=[CR0]",
	"[C+,c+,C-,c-]",
	"N=[N+]=[N-]",
	"C12C(NC(N1)=O)CSC2",
	"c1c([OH])c([OH,NH2,NH])ccc1",
	"P",
	"[N,O,S]C#N",
	"C=C=O",
	"[Si][F,Cl,Br,I]",
	"[SX2]O",
	"[SiR0,CR0](c1ccccc1)(c2ccccc2)(c3ccccc3)",
	"O1CCCCC1OC2CCC3CCCCC3C2",
	"N=[CR0][N,n,O,S]",
	"[cR2]1[cR2][cR2]([Nv3X3,Nv4X4])[cR2][cR2][cR2]1[cR2]2[cR2][cR2][cR2]([Nv3X3,Nv4X4])[cR2]"
	"[cR2]2",
	"C=[C!r]C#N",
	"[cR2]1[cR2]c([N+0X3R0,nX3R0])c([N+0X3R0,nX3R0])[cR2][cR2]1",
	"[cR2]1[cR2]c([N+0X3R0,nX3R0])[cR2]c([N+0X3R0,nX3R0])[cR2]1",
	"[cR2]1[cR2]c([N+0X3R0,nX3R0])[cR2][cR2]c1([N+0X3R0,nX3R0])",
	"[OH]c1ccc([OH,NH2,NH])cc1",
	"c1ccccc1OC(=O)O",
	"[SX2H0][N]",
	"c12ccccc1(SC(S)=N2)",
	"c12ccccc1(SC(=S)N2)",
	"c1nnnn1C=O",
	"s1c(S)nnc1NC=O",
	"S1C=CSC1=S",
	"C(=O)Onnn",
	"OS(=O)(=O)C(F)(F)F",
	"N#CC[OH]",
	"N#CC(=O)",
	"S(=O)(=O)C#N",
	"N[CH2]C#N",
	"C1(=O)NCC1",
	"S(=O)(=O)[O-,OH]",
	"NC[F,Cl,Br,I]",
	"C=[C!r]O",
	"[NX2+0]=[O+0]",
	"[OR0,NR0][OR0,NR0]",
	"C(=O)O[C,H1].C(=O)O[C,H1].C(=O)O[C,H1]",
	"[CX2R0][NX3R0]",
	"c1ccccc1[C;!R]=[C;!R]c2ccccc2",
	"[NX3R0,NX4R0,OR0,SX2R0][CX4][NX3R0,NX4R0,OR0,SX2R0]",
	"[s,S,c,C,n,N,o,O]~[n+,N+](~[s,S,c,C,n,N,o,O])(~[s,S,c,C,n,N,o,O])~[s,S,c,C,n,N,o,O]",
	"[s,S,c,C,n,N,o,O]~[nX3+,NX3+](~[s,S,c,C,n,N])~[s,S,c,C,n,N]",
	"[*]=[N+]=[*]",
	"[SX3](=O)[O-,OH]",
	"N#N",
	"F.F.F.F",
	"[R0;D2][R0;D2][R0;D2][R0;D2]",
	"[cR,CR]~C(=O)NC(=O)~[cR,CR]",
	"C=!@CC=[O,S]",
	"[#6,#8,#16][#6](=O)O[#6]",
	"c[C;R0](=[O,S])[#6]",
	"c[SX2][C;!R]",
	"C=C=C",
	"c1nc([F,Cl,Br,I,S])ncc1",
	"c1ncnc([F,Cl,Br,I,S])c1",
	"c1nc(c2c(n1)nc(n2)[F,Cl,Br,I])",
	"[#6]S(=O)(=O)c1ccc(cc1)F",
	"[15N]",
	"[13C]",
	"[18O]",
	"[34S]",
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

static SmartsTable alerts = SMARTS_TABLE(alert_texts);

int
count_structural_alerts(const Molecule *molecule)
{
	int count = 0;

	for (int row = 0; row < alerts.count; row++)
	{
		host_check_cancel();
		count += smarts_table_finds(&alerts, row, molecule);
	}
	return count;
}
