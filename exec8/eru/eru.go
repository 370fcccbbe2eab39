// Package eru holds the names that library element ERU$ defines: the Executive
// Requests with their indices, and the functions of I/O and of MSCON$ with their codes.
package eru

import (
	"cmp"
	"slices"
)

// requests is indexed by the u field of ER.
var requests = [...]string{
	0o001: "IO$", "IOI$", "IOW$",
	0o006: "WAIT$", "WANY$", "COM$", "EXIT$", "ABORT$", "FORK$", "TFORK$", "READ$", "PRINT$", "CSF$",
	0o020: "IOAXI$", "IOARB$", "DATE$", "TIME$", "IOWI$", "IOXI$", "EABT$", "II$",
	0o030: "ABSAD$", "LABEL$", "FITEM$",
	0o036: "BBEOF$",
	0o040: "ERR$", "MCT$", "READA$", "MCORE$", "LCORE$", "CMS$", "CMT$", "CMI$",
	0o050: "CMO$", "CMD$", "CMH$", "CMSA$", "TDATE$", "CPOOL$", "CGET$", "CADD$",
	0o060: "TWAIT$", "RT$", "NRT$", "OPT$", "PCT$", "SETC$", "COND$", "UNLCK$",
	0o070: "APRINT$", "APRNTA$", "APUNCH$", "APNCHA$", "APRTCN$", "APCHCN$", "APRTCA$", "APCHCA$",
	0o100: "CEND$", "IALL$", "TREAD$", "SWAIT$", "PFI$", "PFS$", "PFD$", "PFUWL$",
	0o110: "PFWL$", "LOAD$",
	0o113: "TSQCL$", "FACIL$",
	0o121: "TSQRG$", "CTSQ$", "CTS$", "CTSA$", "MSCON$", "SNAP$",
	0o130: "PUNCH$",
	0o133: "ROUTE$", "AWAIT$", "TSWAP$", "TINTL$", "PRTCN$",
	0o140: "ACSF$",
	0o142: "RSWAP$", "FACIT$", "PRNTA$", "PNCHA$", "NAME$", "ACT$",
	0o150: "DACT$", "CJOIN$", "CREL$", "CLIST$", "ADACT$", "PRTCA$",
	0o157: "PSR$",
	0o164: "PCHCN$", "PCHCA$", "AREAD$", "AREADA$",
	0o170: "ATREAD$", "LINK$", "RLINK$", "EXLNK$", "UNLNK$", "RLIST$",
}

// functions is indexed by S2 of word 3 of an I/O packet.
var functions = [...]string{
	0o10: "W$", "WEF$", "CW$", "SW$", "ABW$", "GW$", "ACQ$",
	0o20: "R$", "RB$", "RR$", "REL$", "BRD$", "RDL$", "UNL$", "ABR$",
	0o30: "TSA$", "TSF$", "PSA$", "PSF$", "SD$", "BSD$", "SRD$", "BSRD$",
	0o40: "REW$", "REWI$", "SM$", "SCR$", "SCRB$",
	0o50: "MF$", "MB$", "FSF$",
}

// directoryFunctions is indexed by word 0 of a packet for MSCON$.
var directoryFunctions = [...]string{
	0o15: "DGET$", "DGETP$",
	0o20: "DREAD$",
	0o30: "DBITS$", "DBACK$", "DLAPS$", "DUNLD$", "DCYC$", "DKEY$", "DBB$", "DREG$",
	0o40: "DLINK$", "DADD$",
	0o60: "MSALL$",
}

// earlyDirectoryCopy is the code that DGET$ had at earlier levels of the Exec.
const earlyDirectoryCopy = 0o10

// shortNames are for the languages whose external names have six characters.
var shortNames = map[string]string{
	"APRNT$": "APRINT$", "APRTA$": "APRNTA$", "APNCH$": "APUNCH$", "APCHA$": "APNCHA$",
	"APRTC$": "APRTCN$", "APCHC$": "APCHCN$", "APRCA$": "APRTCA$", "APHCA$": "APCHCA$",
	"ARDA$": "AREADA$", "ATRD$": "ATREAD$",
}

// Request returns the name of the Executive Request with an index, or "".
func Request(index int) string { return nameAt(requests[:], index) }

// DirectoryFunction returns the name of the function of MSCON$ with a code, or "".
func DirectoryFunction(code int) string {
	if code == earlyDirectoryCopy {
		return "DGET$"
	}
	return nameAt(directoryFunctions[:], code)
}

func nameAt(names []string, i int) string {
	if i < 0 || i >= len(names) {
		return ""
	}
	return names[i]
}

// Value returns the index or code that a name such as PRINT$ or R$ stands for.
func Value(name string) (int, bool) {
	name = cmp.Or(shortNames[name], name)
	value := max(slices.Index(requests[:], name), slices.Index(functions[:], name), slices.Index(directoryFunctions[:], name))
	return value, value > 0
}
