. AN UNDERFLOW WITHOUT AN ON STATEMENT DRAWS A COMMENT AND GIVES ZERO,
. AND THE PROGRAM GOES ON (UP-7636 6.9.2). THIS ROUTINE IS PUT BEFORE
. THE KERNEL'S, TO WHICH IT LEAVES EVERY OTHER CONTINGENCY.
          AXR$
UNDERFLOW EQU       4                   . A CONTINGENCY TYPE
TASK      FIELD     task
COMEBACK  FIELD     comeback
HANDLERS  FIELD     condition_handlers  . THE SECOND IS OF UNDERFLOW
$(0)      LIT
KERNEL    +         0
BUSY      +         0                   . GUARDS WHAT FOLLOWS
KEPTA     RES       17
KEPTX     RES       4
STACK     RES       1000
HELD      RES       2                   . THE EXEC ADMITS ONE AT A TIME
ROUTINE   RES       2
          DS        A0,HELD
          LA,S3     A0,ROUTINE
          LA        A1,TASK,X8
          TE,U      A0,UNDERFLOW
          J         PASS
          TNZ       HANDLERS+1,A1
          J         COMMENT
PASS      LA        A0,ROUTINE
          LA        A1,KERNEL
          SA        A0,0,A1
          J         2,A1
$(1)
CATCHUNDER$$* LA,H2 A0,CAUGHT$$
          SA        A0,KERNEL
          LA,U      A0,ROUTINE
          SA,H2     A0,CAUGHT$$
          J         0,X11
COMMENT   TS        BUSY
          DL        A0,HELD
I         DO        8 , DS A0+2*I-2,KEPTA+2*I-2
          SX        X9,KEPTX
          SX        X10,KEPTX+1
          SX        X11,KEPTX+2
          SR        R1,KEPTX+3
          LA,H2     A1,ROUTINE
          ER        CEND$
          LA        A0,0,A1             . THE INSTRUCTION'S A FIELD
          LSSL      A0,10
          SSL       A0,32
          SZ        KEPTA,A0
          SZ        KEPTA+1,A0
          AA,U      A1,1
          SA        A1,COMEBACK,X8
          LX        X11,A1
          LX,U      X9,STACK
          LA        A15,(0377777777777)
          SX,H2     X11,0,X9            . A FRAME, TO TRACE THE LINE BY
          SX,H1     X10,0,X9
          LX        X10,X9
          AX,U      X9,2
          LMJ       X11,UNDERFLOWN$$
I         DO        8 , DL A0+2*I-2,KEPTA+2*I-2
          LX        X9,KEPTX
          LX        X10,KEPTX+1
          LX        X11,KEPTX+2
          LR        R1,KEPTX+3
          SZ        BUSY
          J         *COMEBACK,X8
          END
