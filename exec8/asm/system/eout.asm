. EOUT$ EDITS AND PRINTS A LINE AS THE WORDS AFTER ITS CALL ORDER. IT CHANGES NO
. REGISTER BUT X11. AN ORDER HAS A FUNCTION (5 BITS), T (7), M (6), TWO FLAGS AND U (16).
.
.   E$D E$O E$B E$C   THE LOW M BITS OF THE WORD AT U, IN DECIMAL, OCTAL, BINARY OR
.                     CHARACTERS, ENDING IN COLUMN T. AN M OF 0 IS THE WHOLE WORD
.   E$A               THE M WORDS FROM U ON, STARTING IN COLUMN T
.   E$W E$WS E$WT     PRINT T WORDS, U LINES DOWN; AND KEEP THE LINE; AND RETURN
.   E$CLR E$TERM      BLANK THE LINE; RETURN, SO THAT EOUTR$ CAN GO ON WITH IT
.
. ANY OTHER ORDER, OR A FLAG, ENDS THE PROGRAM WITH A MESSAGE.
          AXR$
$(0)      LIT
SAVED     RES       8
LINE      RES       22
REFUSAL   'EOUT$: THIS ORDER IS NOT IMPLEMENTED'
$(1)
EOUT$*    SZ        SAVED+7
          J         ENTER
EOUTR$*   SX        X11,SAVED+7
ENTER     DS        A0,SAVED
          DS        A2,SAVED+2
          DS        A4,SAVED+4
          SA        A6,SAVED+6
          TZ        SAVED+7
          J         ORDER
CLEAR     LA        A0,('      ')
          LA,U      A1,21
          SA        A0,LINE,A1
          JGD       A1,$-1
.
. AN ORDER LEAVES T IN A4, M IN A5 AND U IN A1.
ORDER     LA        A1,0,X11
          AX,U      X11,1
          AND       A1,(3*/16)
          JNZ       A2,REFUSE
          LA,U      A0,0
          LDSL      A0,5
          LA        A2,A0
          LA,U      A0,0
          LDSL      A0,7
          LA        A4,A0
          LA,U      A0,0
          LDSL      A0,6
          LA        A5,A0
          SSL       A1,18
          TLE,U     A2,21
          J         FUNCTIONS,A2
REFUSE    LA        A0,(0106,REFUSAL)
          ER        PRINT$
          ER        ERR$
FUNCTIONS J         REFUSE
          J         DECIMAL
          J         OCTAL
          J         BINARY
          J         TEXT
          J         WORDS
          DO        2 , J REFUSE
          J         PRINTLAST
          J         PRINT
          J         PRINTKEEP
          DO        5 , J REFUSE
          J         LEAVE
          DO        3 , J REFUSE
          J         CLEAR
.
. PUT STORES THE CHARACTER IN A6 IN COLUMN A4, AND STEPS TO THE LEFT. IT CHANGES A2 AND A3.
PUT       J         $-$
          ANA,U     A4,1
          LA        A3,A4
          TLE,U     A3,132
          TP        A3
          J         *PUT
          LA,U      A2,0
          DI,U      A2,6
          EX        STORES,A3
          J         *PUT
STORES
I         DO        6 , SA,S1+1-I A6,LINE,A2
.
. FIELD GIVES THE OPERAND IN A1, FILLED OUT WITH ZEROS, AND IN A0 THE BITS THAT WERE CUT.
FIELD     J         $-$
          TZ        A5
          TG,U      A5,36
          LA,U      A5,36
          LA        A1,0,A1
          LA,U      A0,36
          ANA       A0,A5
          LSSL      A1,0,A0
          SSL       A1,0,A0
          J         *FIELD
DECIMAL   SLJ       FIELD
          LSSL      A1,0,A0
          SSA       A1,0,A0
          LA        A5,A1
          LMA       A1,A1
          TNZ       A1
          LA,U      A5,0
DIGIT     LA,U      A0,0
          DI,U      A0,10
          LA,U      A6,'0',A1
          SLJ       PUT
          LA        A1,A0
          JNZ       A1,DIGIT
          LA,U      A6,'-'
          TP        A5
          SLJ       PUT
          J         ORDER
BINARY    SLJ       FIELD
          LA        A0,('0',1)
          J         GROUP
OCTAL     SLJ       FIELD
          LA        A0,('0',3)
          J         GROUP
TEXT      SLJ       FIELD
          LA,U      A0,6
. A0 IS (THE CODE OF A ZERO, BITS TO A CHARACTER).
GROUP     LA        A6,A1
          SSL       A1,0,A0
          LA        A2,A1
          LSSL      A2,0,A0
          XOR       A2,A6
          LA        A6,A0
          SSL       A6,18
          AA        A6,A3
          SLJ       PUT
          ANA,U     A5,0,A0
          TLE,U     A5,1
          J         ORDER
          J         GROUP
WORDS     LA        A0,A5
          MSI,U     A0,6
          ANA,U     A0,1
          AA        A4,A0
          AA        A1,A5
          J         NEXTWORD
WORD      ANA,U     A1,1
          LA        A6,0,A1
          LA,U      A0,5
CHARACTER SLJ       PUT
          SSL       A6,6
          JGD       A0,CHARACTER
NEXTWORD  JGD       A5,WORD
          J         ORDER
WRITE     J         $-$
          TG,U      A4,23
          LA,U      A4,22
          LSSL      A1,6
          AA        A1,A4
          LA,U      A0,LINE
          LXI       A0,A1
          ER        PRINT$
          J         *WRITE
PRINT     SLJ       WRITE
          J         CLEAR
PRINTKEEP SLJ       WRITE
          J         ORDER
PRINTLAST SLJ       WRITE
LEAVE     DL        A0,SAVED
          DL        A2,SAVED+2
          DL        A4,SAVED+4
          LA        A6,SAVED+6
          J         0,X11
          END
