. WHAT ALGOL CANNOT SAY: THE START OF A PROGRAM, THE GROWTH OF THE
. STACK, AND CONTINGENCIES. ROUTINES.ALG DECLARES THOSE THAT ARE CALLED
. AS PROCEDURES, WITH THEIR ARGUMENTS FROM 2,X9 ON. NONE HAS A FRAME.
          AXR$
ARGUMENTS EQU       128                 . A FRAME'S HEADER AND ARGUMENTS
ERRORMODE EQU       012                 . A CONTINGENCY TYPE
$(0)      LIT
NOLIMIT   +         0377777777777
ZERO      +         0
RETURN    +         0
CAUGHT$$* EQU       $
CAUGHT    +         02400,CONTINGENCY   . OVERFLOW AND DIVIDE FAULT
RESERVE   RES       1000                . A STACK FOR WHEN THERE IS NONE

. ROOM ASKS STACKROOM FOR A3 WORDS AT A2. IT GIVES THEIR ADDRESS IN A2,
. AND WHAT IT WAS ASKED IN A3 AND A4. ITS FRAME LETS A FAULT BE TRACED.
ROOM*     PROC
          SX,H2     X11,0,X9
          SX,H1     X10,0,X9
          LX        X10,X9
          DS        A2,1,X9
          AX,U      X9,3
          DS        A2,2,X9
          LA        A15,NOLIMIT
          LMJ       X11,STACKROOM$$
          LA        A15,1,X8
          DL        A3,1,X10
          LX,H2     X11,0,X10
          LX,H1     X10,0,X10
          END

$(1)
. THE FIRST INSTRUCTION OF A MAIN PROGRAM COMES HERE.
START$$*  SX        X11,RETURN
          LA        A0,CAUGHT
          ER        IALL$
          LX,U      X10,0
          LX,U      X9,RESERVE
          LA        A15,NOLIMIT
          LA,U      A0,LASTD$
          SA        A0,2,X9
          LMJ       X11,OPENCORE$$
          LX        X8,A2
          LX        X9,0,X8
          AX,U      X9,2                . PAST THE SEGMENT'S HEADER
          LA        A15,1,X8
          LX        X11,RETURN
          J         0,X11

. THE NEW FRAME AT X10 REACHES TO X9, WHICH IS BEYOND A15.
GROW$$*   DL        A0,0,X8             . THE SEGMENT LAST USED
          TW        A0,X10
          J         SPLIT
          LA        A15,A1
          TG        A15,X9
          J         0,X11
SPLIT     LA        A2,X10
          LA        A3,X9
          ANA       A3,X10
          AA,U      A3,2
          LX,U      X9,ARGUMENTS,X10
          ROOM
          LX        X9,A2
          AX        X9,A4
          TE        A2,X10
          J         MOVEFRAME
          ANX,U     X9,2
          J         0,X11
. THE FRAME GOES TO ANOTHER SEGMENT, AFTER ITS TRUE RETURN ADDRESS AND
. THE CALLER'S TOP. IT RETURNS BY WAY OF UNSPLIT.
MOVEFRAME LA,H2     A0,0,X10
          LA        A1,X10
          DS        A0,0,A2
          LX,U      X10,2,A2
          LA        A0,X10
          LXI,U     A0,1
          LXI,U     A1,1
          LR,U      R1,ARGUMENTS
          BT        A0,0,*A1
          LA,U      A0,UNSPLIT
          SA,H2     A0,0,X10
          J         0,X11
UNSPLIT   ANX,U     X9,2
          LX        X11,0,X9
          LX        X9,1,X9
          LA,U      A15,0
          J         0,X11

CALLER$$* LA        A0,2,X9
          LA,H2     A2,0,A0
          TE,U      A2,UNSPLIT
          J         0,X11
          ANA,U     A0,2
          LA        A2,0,A0
          J         0,X11

. TAKES A2 CLEARED WORDS FROM THE STACK, AND GIVES THEIR ADDRESS IN A2.
EXTEND$$* LA        A4,A2
          LA        A2,X9
          AU        A2,A4
          TG        A15,A3
          J         CLEAR
          LA        A3,A4
          ROOM
CLEAR     LX        X9,A2
          AX        X9,A4
          LA        A0,A2
          LXI,U     A0,1
          LA,U      A1,ZERO
          LR        R1,A4
          BT        A0,0,*A1
          J         0,X11

ONRESERVE$$* LA     A0,2,X9
          LX,U      X9,RESERVE
          LA        A15,NOLIMIT
          J         0,A0

SETLIMIT$$* LA      A2,A15
          LA        A15,2,X9
          J         0,X11

MOVEWORDS$$* DL     A0,2,X9
          LXI,U     A0,1
          LXI,U     A1,1
          LR        R1,4,X9
          BT        A0,0,*A1
          J         0,X11

FILLWORDS$$* LA     A0,2,X9
          LXI,U     A0,1
          LA,U      A1,4,X9
          LR        R1,3,X9
          BT        A0,0,*A1
          J         0,X11

LOCK$$*   LA        A0,2,X9
          TS        0,A0
          J         0,X11

. COMPILED CODE COMES HERE BY LMJ, SO X11 TELLS WHERE THE FAULT IS.
SUBSCRIPT$$* LA,U   A2,1
TRAP$$*   SA        A2,2,X9
          J         FAULT$$

. PUTS THE TABLE OF LINES AT A2 ON THE CHAIN. ITS LINK BECOMES NONZERO.
ADDLINES$$* LA      A0,LINETABLES$$
          LXI,U     A0,1
          SA        A0,0,A2
          SA        A2,LINETABLES$$
          J         0,X11

CATCH$$*  LA        A0,2,X9
          SA,T1     A0,CAUGHT
          LA        A0,CAUGHT
          ER        IALL$
          J         0,X11

. THESE TWO SURVIVE A REFUSAL, BY CATCHING ERROR MODE FOR ONE REQUEST.
TRYCORE$$* LA,U     A3,ASKCORE
          J         ATTEMPT
TRYIO$$*  LA,U      A3,ASKIO
ATTEMPT   LA        A0,(0100001,CONTINGENCY) . FOR THIS ACTIVITY ALONE
          ER        IALL$
          LA        A0,2,X9
          LA,U      A2,1
          J         0,A3
ASKCORE   ER        MCORE$
          J         ATTEMPTED
ASKIO     ER        IOW$
ATTEMPTED LA        A0,(1,0)
          ER        IALL$
          J         0,X11

$(0)
CONTINGENCY RES     2
          LA,S3     A4,CONTINGENCY
          LA,H2     A5,CONTINGENCY
          ER        CEND$
          TE,U      A4,ERRORMODE
          J         ARITHMETIC
          LA,U      A2,0
          J         ATTEMPTED
ARITHMETIC LX       X11,A5
          AX,U      X11,1
          SA        A4,2,X9
          J         MACHINE$$
          END
