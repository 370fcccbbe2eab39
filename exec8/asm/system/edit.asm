. EDIT$ BUILDS A FIELDATA LINE, A FIELD AT A TIME.
.
. EACH ROUTINE IS CALLED BY LMJ X11, WITH ITS ARGUMENT IN A0 AND ANY WIDTH IN A1,
. AND MAY CHANGE A0-A3 AND R1. FROM EDIT$ TO EDITX$, X1 POINTS TO THE PACKET AND
. X2 IS THE COLUMN, COUNTED FROM 0. WHAT FALLS OUTSIDE THE IMAGE IS DROPPED.
. ALL STATE IS IN THE PACKET, SO ACTIVITIES CAN SHARE THE CODE.
          AXR$
STOP      EQUF      0,X1,S2             . THE CHARACTER THAT ENDS A MESSAGE
LENGTH    EQUF      0,X1,S3             . OF THE IMAGE, IN WORDS
IMAGE     EQUF      0,X1,H2
COLUMN    EQUF      1,X1,T1             . AT THE LAST EDITX$
MSGCHAR   EQUF      1,X1,S3             . WHERE EMSGR$ GOES ON
MSGWORD   EQUF      1,X1,H2
CALLER    EQUF      2,X1,H2
WORK      EQUF      3,X1,H1
SAVEX1    EQUF      3,X1,H2
SAVEX2    EQUF      4,X1
SAVEX3    EQUF      5,X1
$(1)      LIT
.
. ENTERING AND LEAVING EDIT MODE.
EDIT$*    SZ,T1     1,A0
          LA,U      A1,1
          J         ENTER
EDITR$*   LA,U      A1,0
ENTER     SX        X1,3,A0,H2
          SX        X2,4,A0
          SX        X3,5,A0
          LXM,U     X1,0,A0
          LX        X2,COLUMN
          JZ        A1,0,X11
ECLR$*
ECLEAR$*  LX,U      X2,0
          LA        A0,IMAGE
          LA        A1,LENGTH
          LA        A2,('      ')
          J         NEXTWORD
BLANKS    SA        A2,0,A0
          AA,U      A0,1
NEXTWORD  JGD       A1,BLANKS
          J         0,X11
EDITX$*   SX        X2,COLUMN
          LX        X2,SAVEX2
          LX        X3,SAVEX3
          LA,U      A0,0,X1
          LXM       X1,SAVEX1
          J         0,X11
.
. THE COLUMN.
ESKIP$*   AA        A0,X2
ECOL$*    LX        X2,A0
          J         0,X11
ECOLN$*   LA        A0,X2
          J         0,X11
.
. PUT STORES THE CHARACTER IN A2. IT RETURNS BY X3 AND CHANGES A2, A3 AND R1.
PUT       LR        R1,A2
          LA        A2,X2
          AX,U      X2,1
          JN        A2,0,X3
          DSL       A2,36
          DI,U      A2,6
          TG        A2,LENGTH
          J         0,X3
          AA        A2,IMAGE
          EX        STORES,A3
          J         0,X3
STORES
I         DO        6 , SR,S1+1-I R1,0,A2
LOADS
I         DO        6 , LA,S1+1-I A2,0,A0
.
. CHARACTERS.
ECHAR$*   LA        A2,A0
          LMJ       X3,PUT
          J         0,X11
. EFD1$ AND EFD2$ LEAVE OUT BLANKS AND MASTER SPACES. EFD3$ AND EFD4$ DO NOT.
EFD1$*    LA,U      A1,0
EFD2$*    DJZ       A0,0,X11
          LA        A2,A0
          SSL       A2,30
          LDSL      A0,6
          JZ        A2,EFD2$
          TE,U      A2,' '
          LMJ       X3,PUT
          J         EFD2$
EFD3$*    LA,U      A2,6
          J         $+2
EFD4$*    LA,U      A2,12
FIXED     ANA,U     A2,1
          SA        A2,WORK
          LA        A2,A0
          SSL       A2,30
          LDSL      A0,6
          LMJ       X3,PUT
          LA        A2,WORK
          JNZ       A2,FIXED
          J         0,X11
.
. STRINGS. A0 HOLDS THE NUMBER OF A CHARACTER IN H1, FROM 0, AND ITS WORD IN H2.
. GET BRINGS THAT CHARACTER TO A2 AND STEPS A0. IT RETURNS BY X3.
GET       LA        A3,A0
          SSL       A3,18
          EX        LOADS,A3
          AA        A0,(1,0)
          TNE,U     A3,5
          ANA       A0,(6*/18-1)
          J         0,X3
EMSGR$*   LA        A0,MSGWORD
          LXI       A0,MSGCHAR
EMSG$*    LMJ       X3,GET
          TNE       A2,STOP
          J         PAUSE
          LMJ       X3,PUT
          J         EMSG$
PAUSE     SA        A0,MSGWORD
          SSL       A0,18
          SA        A0,MSGCHAR
          J         0,X11
COPY      LMJ       X3,GET
          LMJ       X3,PUT
ECOPY$*   JGD       A1,COPY
          J         0,X11
PACK      LMJ       X3,GET
          JZ        A2,EPACK$
          TE,U      A2,' '
          LMJ       X3,PUT
EPACK$*   JGD       A1,PACK
          J         0,X11
.
. OCTAL NUMBERS. EOCTV$ WRITES ONE LEADING ZERO BEFORE A NUMBER ABOVE 7.
EOCTV$*   LA,U      A1,0
          LA        A2,A0
MEASURE   AA,U      A1,1
          SSL       A2,3
          JNZ       A2,MEASURE
          TE,U      A1,1
          AA,U      A1,1
          J         EOCTF$
OCTAL     LA        A3,A1
          MSI,U     A3,3
          LA        A2,A0
          TG,U      A3,36
          LA,U      A3,36
          SSL       A2,0,A3
          LSSL      A2,33
          SSL       A2,33
          AA,U      A2,'0'
          LMJ       X3,PUT
EOCTF$*   JGD       A1,OCTAL
          J         0,X11
.
. DECIMAL NUMBERS. ONE THAT IS TOO LONG FOR ITS WIDTH TAKES THE ROOM THAT IT NEEDS.
EDECV$*   LA,U      A1,0
EDECF$*   LA,U      A2,' '
          J         $+2
EDCFZ$*
EDECZ$*   LA,U      A2,'0'
          SA        A2,WORK
          TNZ       A0
          LA,U      A0,0
          TP        A0
          ANA,U     A1,1
          LMJ       X3,DIGITS
          ANA,U     A1,1,A3
          LA        A2,WORK
          TE,U      A2,'0'
          J         PADDED
          JP        A0,PADDED
          LA,U      A2,'-'              . THE SIGN GOES BEFORE ZEROS
          LMJ       X3,PUT
          LMA       A0,A0
          J         PADDED
PAD       LA        A2,WORK
          LMJ       X3,PUT
PADDED    JGD       A1,PAD
          LA,U      A2,'-'
          TP        A0
          LMJ       X3,PUT
          LMJ       X3,DIGITS
          SA        A3,WORK
          LMA       A1,A0
DECIMAL   LA        A3,WORK
          LA,U      A0,0
          DI        A0,TENS,A3
          LA,U      A2,'0',A0
          LMJ       X3,PUT
          LA        A3,WORK
          JZ        A3,0,X11
          ANA,U     A3,1
          SA        A3,WORK
          J         DECIMAL
. DIGITS GIVES IN A3 ONE LESS THAN THE NUMBER OF DIGITS IN A0.
DIGITS    LMA       A2,A0
          LA,U      A3,10
FEWER     TG        A2,TENS,A3
          J         0,X3
          JGD       A3,FEWER
          LA,U      A3,0
          J         0,X3
POWER(0)  EQU       1
I         DO        10 ,POWER(I) EQU 10*POWER(I-1)
TENS
I         DO        11 , + POWER(I-1)
.
. TIME AND DATE, FROM THE WORD THAT TDATE$ GIVES.
. PAIR WRITES THE TWO DIGITS OF A1, BELOW 100, AND THEN ANY CHARACTER IN WORK.
PAIR      SX        X3,CALLER
          LA        A3,A1
          LA,U      A2,0
          DI,U      A2,10
          LA,U      A1,'0',A3
          AA,U      A2,'0'
          LMJ       X3,PUT
          LA        A2,A1
          LMJ       X3,PUT
          LA        A2,WORK
          LX        X3,CALLER
          JNZ       A2,PUT
          J         0,X3
ETIME$*   LA,U      A2,':'
          SA        A2,WORK
          LSSL      A0,18
          DSL       A0,54
          DI,U      A0,3600
          DSC       A0,36
          LMJ       X3,PAIR
          DSL       A0,36
          DI,U      A0,60
          DSC       A0,36
          LMJ       X3,PAIR
          LA        A1,A0
LAST      SZ        WORK
          LMJ       X3,PAIR
          J         0,X11
EDAY1$*   LA,U      A2,'/'              . MM/DD/YY
          SA        A2,WORK
          LA        A1,A0
          SSL       A1,30
          LMJ       X3,PAIR
          LA        A1,A0
          LSSL      A1,6
          SSL       A1,30
          LMJ       X3,PAIR
YEAR      LSSL      A0,12
          DSL       A0,66
          AA,U      A1,64
          DI,U      A0,100
          J         LAST
EDAY2$*   SZ        WORK                . DD MON YY
          LA        A1,A0
          LSSL      A1,6
          SSL       A1,30
          LMJ       X3,PAIR
          LA        A1,A0
          SSL       A1,30
          LA        A1,MONTHS-1,A1
MONTH     LA        A2,A1
          SSL       A2,30
          LMJ       X3,PUT
          LSSL      A1,6
          JNZ       A1,MONTH
          J         YEAR
EDAY3$*   SX        X11,CALLER          . MONTH D, YYYY
          SSL       A0,18
          SA        A0,WORK
          SSL       A0,12
          LSSL      A0,1
          DL        A0,FULLMONTHS-2,A0
          LMJ       X11,EFD2$
          AX,U      X2,1
          LA        A1,WORK
          LSSL      A1,24
          SSL       A1,30
          LA,U      A0,0
          DI,U      A0,10
          LA,U      A2,'0',A0
          TZ        A0
          LMJ       X3,PUT
          LA,U      A2,'0',A1
          LMJ       X3,PUT
          LA,U      A2,','
          LMJ       X3,PUT
          AX,U      X2,1
          LA        A0,WORK
          AND,U     A0,077
          LA,U      A0,1964,A1
          LX        X11,CALLER
          J         EDECV$
FULLMONTHS
          'JANUARY     FEBRUARY    MARCH       APRIL       '
          'MAY         JUNE        JULY        AUGUST      '
          'SEPTEMBER   OCTOBER     NOVEMBER    DECEMBER    '
MONTHS    ' JAN @ FEB @ MAR @ APR @ MAY @ JUN @'
          ' JUL @ AUG @ SEP @ OCT @ NOV @ DEC @'
          END
