. THE STANDARD PROCS OF THE SYSTEM LIBRARY.
.
. AXR$ NAMES THE REGISTERS AND THE VALUES OF THE J FIELD.
AXR$*     PROC      0,0
X0*       EQU       0
X1*       EQU       1
X2*       EQU       2
X3*       EQU       3
X4*       EQU       4
X5*       EQU       5
X6*       EQU       6
X7*       EQU       7
X8*       EQU       8
X9*       EQU       9
X10*      EQU       10
X11*      EQU       11
A0*       EQU       12
A1*       EQU       13
A2*       EQU       14
A3*       EQU       15
A4*       EQU       16
A5*       EQU       17
A6*       EQU       18
A7*       EQU       19
A8*       EQU       20
A9*       EQU       21
A10*      EQU       22
A11*      EQU       23
A12*      EQU       24
A13*      EQU       25
A14*      EQU       26
A15*      EQU       27
R1*       EQU       65
R2*       EQU       66
R3*       EQU       67
R4*       EQU       68
R5*       EQU       69
R6*       EQU       70
R7*       EQU       71
R8*       EQU       72
R9*       EQU       73
R10*      EQU       74
R11*      EQU       75
R12*      EQU       76
R13*      EQU       77
R14*      EQU       78
R15*      EQU       79
W*        EQU       0
H2*       EQU       1
H1*       EQU       2
XH2*      EQU       3
XH1*      EQU       4
T3*       EQU       5
T2*       EQU       6
T1*       EQU       7
S6*       EQU       8
S5*       EQU       9
S4*       EQU       10
S3*       EQU       11
S2*       EQU       12
S1*       EQU       13
U*        EQU       14
XU*       EQU       15
Q1*       EQU       7
Q2*       EQU       4
Q3*       EQU       6
Q4*       EQU       5
          END
.
. REQUESTS THAT TAKE A WORD IN A0, WHICH IS REGISTER 12.
P         PROC      1,2
R$EAD*    NAME      READ$
A$READ*   NAME      AREAD$
P$RINT*   NAME      PRINT$
A$PRINT*  NAME      APRINT$
P$UNCH*   NAME      PUNCH$
A$PUNCH*  NAME      APUNCH$
P$RTCN*   NAME      PRTCN$
A$PRTCN*  NAME      APRTCN$
P$CHCN*   NAME      PCHCN$
A$PCHCN*  NAME      APCHCN$
P$RTCA*   NAME      PRTCA$
A$PRTCA*  NAME      APRTCA$
P$CHCA*   NAME      PCHCA$
A$PCHCA*  NAME      APCHCA$
          L         12,P(1,1),P(1,2)
          ER        P(0,0)
          END
.
. REQUESTS THAT TAKE THE ADDRESS OF A PACKET. 14 IS U.
P         PROC      1,2
R$EADA*   NAME      READA$
A$READA*  NAME      AREADA$
T$READ*   NAME      TREAD$
A$TREAD*  NAME      ATREAD$
P$RNTA*   NAME      PRNTA$
A$PRNTA*  NAME      APRNTA$
P$NCHA*   NAME      PNCHA$
A$PNCHA*  NAME      APNCHA$
C$OM*     NAME      COM$
I$O*      NAME      IO$
I$OI*     NAME      IOI$
I$OW*     NAME      IOW$
I$OWI*    NAME      IOWI$
I$OXI*    NAME      IOXI$
          L,14      12,P(1,1),P(1,2)
          ER        P(0,0)
          END
.
. I$OT 'FILE',FUNCTION,INTERRUPT ADDRESS,ACTIVITY COUNT,BUFFER,G
. I$OD TAKES A THIRD FIELD: SECTOR,SENTINEL
. G IS 'D' FOR A DESCENDING BUFFER AND 'N' FOR A FIXED ONE.
P         PROC      3
I$OT*     NAME      0
I$OD*     NAME      1
PAIR      FORM      72
ACCESS    FORM      2,16,18
FILL*     FUNC
T(1)      EQU       FILL(1)
          DO        FILL(2) , DO T(1)*/(6-6*FILL(2))=0 ,T(1) EQU T(1)*/6+5
          END       T(1)
          +         FILL(+(PAIR P(1,1)),12)
          +         P(1,4),P(1,3)
          +         P(1,2),0,0
          ACCESS    2*(P(2,3)='D')+(P(2,3)='N'),P(2,1),P(2,2)
          DO        P(0,0)=0 , END
          +         P(3,1)
          DO        P(3,2)=0 , END
          +         FILL(P(3,2),6)
          +         0
          END
.
. C$OMPK,CLASS,CONTROL OUTPUT COUNT,TEXT,INPUT COUNT,BUFFER
P         PROC      1,3
C$OMPK*   NAME      0
          +         0,P(0,1),P(0,2),0,0,0
          +         P(1,1),P(1,2)
          +         P(1,3),P(1,4)
          END
.
. L$SNAP 'TAG',REGISTERS,LENGTH,ADDRESS
P         PROC      1
L$SNAP*   NAME      0
AREA      FORM      3,15,18
          SA        12,PACKET+2
          LA,14     12,PACKET
          ER        SNAP$
          J         PACKET+3
PACKET    +         P(1,1)
          AREA      P(1,2),P(1,3),P(1,4)
          +         0
          END
.
. L$OAD SEGMENT,WHERE TO GO ON,NONZERO TO LEAVE ITS AREA UNCLEARED
P         PROC      1
L$OAD*    NAME      0
          L,14      12,P(1,1)
          DO        P(1,3)>0 , LXI,14 12,0,*0
          L,14      13,P(1,2)
          ER        LOAD$
          END
.
. ELT$ NAMES THE FIELDS OF THE TABLE THAT SELT$ FILLS.
P         PROC      0,0
ELT$*     NAME      0
FQL*      EQUF      ELT$,,13
FNL*      EQUF      ELT$,,12
FCL*      EQUF      ELT$,,11
RKL*      EQUF      ELT$,,10
WKL*      EQUF      ELT$,,9
IQF*      EQUF      ELT$,,8
ENL*      EQUF      ELT$+1,,13
EVL*      EQUF      ELT$+1,,12
ECL*      EQUF      ELT$+1,,11
CFN*      EQUF      ELT$+1,,10
ECC*      EQUF      ELT$+1,,9
BEC*      EQUF      ELT$+1,,8
FQUAL*    EQUF      ELT$+2
FNAME*    EQUF      ELT$+4
FCYC*     EQUF      ELT$+6
RKEY*     EQUF      ELT$+7
WKEY*     EQUF      ELT$+8
ENAME*    EQUF      ELT$+9
EVER*     EQUF      ELT$+11
ECYC*     EQUF      ELT$+13
          END
.
. THE LINE EDITOR EDIT$. E$PKT WORDS,IMAGE 'MSG',CHARACTER MAKES ITS PACKET.
. E$PKTF IS FOR FLOATING NUMBERS TOO, AND ALSO TAKES 'FPS', 'FPR', 'SPC' AND 'DPC'.
P         PROC      6
E$PKT*    NAME      0
E$PKTF*   NAME      1
CHOICE*   FUNC
V(1)      EQU       CHOICE(2)
I         DO        P-2 , DO P(I+1,1)=CHOICE(1) ,V(1) EQU P(I+1,2)
          END       V(1)
HEAD      FORM      6,6,6,18
          HEAD      0,CHOICE('MSG','&'),P(1,1),P(1,2)
          +         0
          +         CHOICE('FPS',1),CHOICE('FPR',1),0,0,0,0
          DO        3 , + 0
          DO        P(0,0)=0 , END
          +         CHOICE('DPC',0),CHOICE('SPC',0),0,0,0,0
          DO        3 , + 0
          END
.
. CALLS OF EDIT$. AN ARGUMENT IS WRITTEN U,X,J. WITHOUT ONE, A0 IS USED AS IT IS.
P         PROC      0
E$DITX*   NAME      EDITX$
E$COLN*   NAME      ECOLN$
E$MSGR*   NAME      EMSGR$
E$CLEAR*  NAME      ECLEAR$
          LMJ       11,P(0,0)
          END
P         PROC      1
E$DIT*    NAME      EDIT$
E$DITR*   NAME      EDITR$
E$CHAR*   NAME      ECHAR$
E$COL*    NAME      ECOL$
E$SKIP*   NAME      ESKIP$
          DO        P(1)=1 , LA,15 12,P(1,1)
          DO        P(1)>1 , LA,15*(P(1)<3)+P(1,3) 12,;
                    +(I$ 0,0,0,P(1,2),2*P(1,*2)+P(1,*1),P(1,1))
          LMJ       11,P(0,0)
          END
P         PROC      1
E$MSG*    NAME      EMSG$
          DO        P(1)>0 , LA,14*(P(1)<3)+P(1,3) 12,;
                    +(I$ 0,0,0,P(1,2),2*P(1,*2)+P(1,*1),P(1,1))
          LMJ       11,P(0,0)
          END
P         PROC      1
E$DECV*   NAME      EDECV$
E$OCTV*   NAME      EOCTV$
E$FD1*    NAME      EFD1$
E$FD3*    NAME      EFD3$
E$TIME*   NAME      ETIME$
E$DAY1*   NAME      EDAY1$
E$DAY2*   NAME      EDAY2$
E$DAY3*   NAME      EDAY3$
          DO        P(1)>0 , LA,P(1,3) 12,;
                    +(I$ 0,0,0,P(1,2),2*P(1,*2)+P(1,*1),P(1,1))
          LMJ       11,P(0,0)
          END
P         PROC      1
E$FD2*    NAME      EFD2$
E$FD4*    NAME      EFD4$
          DO        P(1)>0 , DL 12,;
                    +(I$ 0,0,0,P(1,2),2*P(1,*2)+P(1,*1),P(1,1))
          LMJ       11,P(0,0)
          END
P         PROC      0
E$TD*     NAME      ETIME$
E$DAT1*   NAME      EDAY1$
E$DAT2*   NAME      EDAY2$
E$DAT3*   NAME      EDAY3$
          ER        TDATE$
          LMJ       11,P(0,0)
          END
.
. THESE TAKE A NUMBER OF CHARACTERS FIRST, IN A1.
P         PROC      1
E$DECF*   NAME      EDECF$
E$DECZ*   NAME      EDECZ$
E$DCFZ*   NAME      EDECZ$
E$OCTF*   NAME      EOCTF$
          DO        P(1)>1 , LA,P(1,4) 12,;
                    +(I$ 0,0,0,P(1,3),2*P(1,*3)+P(1,*2),P(1,2))
          DO        P(1)>0 , LA,14 13,P(1,1)
          LMJ       11,P(0,0)
          END
P         PROC      1
E$COPY*   NAME      ECOPY$
E$PACK*   NAME      EPACK$
          DO        P(1)>1 , LA,14*(P(1)<4)+P(1,4) 12,;
                    +(I$ 0,0,0,P(1,3),2*P(1,*3)+P(1,*2),P(1,2))
          DO        P(1)>0 , LA,14 13,P(1,1)
          LMJ       11,P(0,0)
          END
.
. THESE TAKE WIDTH*/6+DIGITS, AND THEN A FLOATING NUMBER.
P         PROC      1
E$FLF1*   NAME      EFLF1$
E$FLG1*   NAME      EFLG1$
E$FLS1*   NAME      EFLS1$
          DO        P(1)>1 , LA,P(1,4) 13,;
                    +(I$ 0,0,0,P(1,3),2*P(1,*3)+P(1,*2),P(1,2))
          DO        P(1)>0 , LA,14 12,P(1,1)
          LMJ       11,P(0,0)
          END
P         PROC      1
E$FLF2*   NAME      EFLF2$
E$FLG2*   NAME      EFLG2$
E$FLS2*   NAME      EFLS2$
          DO        P(1)>1 , DL 13,;
                    +(I$ 0,0,0,P(1,3),2*P(1,*3)+P(1,*2),P(1,2))
          DO        P(1)>0 , LA,14 12,P(1,1)
          LMJ       11,P(0,0)
          END
.
. THE OLDER EDITOR EOUT$, WHICH IS DRIVEN BY THE WORDS THAT FOLLOW ITS CALL.
P         PROC      0,1
E$OUT*    NAME      EOUT$
E$OUTR*   NAME      EOUTR$
          LMJ       11,P(0,0)
          END
P         PROC      1,1
E$D*      NAME      1
E$O*      NAME      2
E$B*      NAME      3
E$C*      NAME      4
E$A*      NAME      5
E$E*      NAME      6
E$F*      NAME      7
E$WT*     NAME      8
E$W*      NAME      9
E$WS*     NAME      10
E$SCL*    NAME      11
E$PNT*    NAME      12
E$FLD*    NAME      13
E$INDX*   NAME      14
E$OVRP*   NAME      15
E$TERM*   NAME      16
E$LINK*   NAME      17
E$JUMP*   NAME      18
E$RPT*    NAME      19
E$CLR*    NAME      20
E$DE*     NAME      22
E$DF*     NAME      23
ORDER     FORM      5,7,6,2,16
          DO        P(1)<3 , ORDER P(0,0),0,0,P(1,2),P(1,1)
          DO        P(1)>2 , ORDER P(0,0),P(1,1),P(1,2),P(1,4),P(1,3)
          END
.
. LISTING CONTROLS OF AN EARLIER ASSEMBLER, WHICH HAVE NO EFFECT.
P         PROC      0,0
BRIEF*    NAME      0
RESUME*   NAME      0
          END
.
. TEST-AND-SET QUEUEING. T$CELL MAKES A CELL, AND THE OTHERS CLEAR ONE.
P         PROC      1,1
T$CELL*   NAME      0
          +         0,057,P(1,1),0,0,0
          END
P         PROC      1,3
C$TS*     NAME      CTS$
C$TSA*    NAME      CTSA$
          SZ,13     P(1,1),P(1,2)
          TZ,1      P(1,1),P(1,2)
          ER        P(0,0)
          END
P         PROC      1,2
C$TSQ*    NAME      0
          NOP       0,P(1,1),P(1,2)
          ER        CTSQ$
          END
