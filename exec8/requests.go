package exec8

import "u1108/exec8/eru"

// request carries out an Executive Request. It may block the activity.
type request func(*activity) error

// requests holds the Executive Requests by index. It is filled by init, because
// its functions start activities that look requests up in it.
var requests [0o200]request

func init() {
	for name, r := range map[string]request{
		// Activities.
		"EXIT$":  (*activity).exitNormally,
		"ERR$":   (*activity).errorExit,
		"ABORT$": (*activity).abortRun,
		"EABT$":  (*activity).errorAbort,
		"FORK$":  (*activity).forkNow,
		"TFORK$": (*activity).forkLater,
		"AWAIT$": (*activity).awaitActivities,
		"TWAIT$": (*activity).timedWait,
		"SWAIT$": (*activity).shortWait,
		"NAME$":  (*activity).takeName,
		"ACT$":   (*activity).activate,
		"DACT$":  (*activity).deactivate,
		"RT$":    (*activity).enterRealTime,
		"NRT$":   (*activity).leaveRealTime,
		"UNLCK$": (*activity).unlock,
		"PSR$":   (*activity).designators,

		// Contingencies.
		"IALL$": (*activity).registerRoutine,
		"CEND$": func(*activity) error { return nil }, // every request leaves the routine
		"II$":   (*activity).awaitOperator,

		// The run.
		"CSF$":   fieldataCode.controlStatement,
		"ACSF$":  asciiCode.controlStatement,
		"COM$":   (*activity).communicate,
		"DATE$":  (*activity).date,
		"TIME$":  (*activity).timeOfDay,
		"TDATE$": (*activity).dateAndTime,
		"OPT$":   (*activity).callOptions,
		"PCT$":   (*activity).readControlTable,
		"SETC$":  (*activity).setCondition,
		"COND$":  (*activity).readCondition,
		"SNAP$":  (*activity).snapshot,

		// Core.
		"MCORE$": (*activity).moreCore,
		"LCORE$": (*activity).lessCore,
		"LOAD$":  (*activity).loadSegment,
		"RLIST$": (*activity).listProcessors,
		"LINK$":  (*activity).link,
		"RLINK$": (*activity).relink,
		"EXLNK$": (*activity).exitLink,
		"UNLNK$": (*activity).unlink,

		// Files.
		"IO$":    ioForm{}.request,
		"IOW$":   ioForm{wait: true}.request,
		"IOI$":   ioForm{interrupt: true}.request,
		"IOWI$":  ioForm{interrupt: true, wait: true}.request,
		"IOXI$":  ioForm{interrupt: true, exit: true}.request,
		"WAIT$":  (*activity).awaitTransfer,
		"WANY$":  (*activity).awaitAnyTransfer,
		"FITEM$": (*activity).fileItem,
		"FACIL$": (*activity).facil,
		"FACIT$": (*activity).facit,
		"TSWAP$": (*activity).swapReel,
		"TINTL$": (*activity).firstReel,
		"MSCON$": (*activity).directoryRequest,
		"MCT$":   (*activity).readConfiguration,
		"PFI$":   insertElement.request,
		"PFS$":   searchElement.request,
		"PFD$":   deleteElement.request,
		"PFUWL$": setNextWrite.request,
		"PFWL$":  getNextWrite.request,

		// Symbionts, in Fieldata and in ASCII.
		"READ$": fieldataCode.read, "AREAD$": asciiCode.read,
		"READA$": fieldataCode.readAlternate, "AREADA$": asciiCode.readAlternate,
		"TREAD$": fieldataCode.typeAndRead, "ATREAD$": asciiCode.typeAndRead,
		"PRINT$": fieldataCode.write(printing), "APRINT$": asciiCode.write(printing),
		"PUNCH$": fieldataCode.write(punching), "APUNCH$": asciiCode.write(punching),
		"PRNTA$": fieldataCode.writeAlternate(printing), "APRNTA$": asciiCode.writeAlternate(printing),
		"PNCHA$": fieldataCode.writeAlternate(punching), "APNCHA$": asciiCode.writeAlternate(punching),
		"PRTCN$": fieldataCode.control(printing), "APRTCN$": asciiCode.control(printing),
		"PCHCN$": fieldataCode.control(punching), "APCHCN$": asciiCode.control(punching),
		"PRTCA$": fieldataCode.controlAlternate(printing), "APRTCA$": asciiCode.controlAlternate(printing),
		"PCHCA$": fieldataCode.controlAlternate(punching), "APCHCA$": asciiCode.controlAlternate(punching),
	} {
		index, _ := eru.Value(name)
		requests[index] = r
	}
}

// request obeys ER index. A request that succeeds ends contingency mode; one
// that fails inside a contingency routine must not enter it again.
func (a *activity) request(index int) error {
	switch name := eru.Request(index); {
	case index >= len(requests):
		return requestError(0o01, "ER %#o: the index is out of range; a later level of the Exec may have had it", index)
	case name == "":
		return requestError(0o03, "ER %#o: no request has this index", index)
	case requests[index] == nil:
		return requestError(0o03, "ER %s is not implemented", name)
	}
	nested := a.inRoutine
	a.leaveRoutine()
	err := requests[index](a)
	a.inRoutine = a.inRoutine || nested && err != nil
	return err
}
