. EDIT$F ADDS FLOATING NUMBERS TO THE LINE OF EDIT$, WHOSE PACKET MUST HAVE TEN WORDS.
.
. A0 IS WIDTH*/6+DIGITS. THE NUMBER IS IN A1, OR FOR THE NAMES WITH A 2 IN A1 AND A2.
. EFLF GIVES THAT MANY DIGITS AFTER THE POINT. EFLS GIVES THAT MANY IN ALL, AND A POWER
. OF TEN. EFLG IS EFLS, BUT BLANKS THE POWER IF THE POINT CAN BE MOVED INSTEAD.
. DIGITS ARE CUT OFF, NOT ROUNDED.
          AXR$
SCALE     EQUF      2,X1,S1             . DIGITS BEFORE THE POINT, WITH A POWER
ROUND     EQUF      2,X1,S2             . ADD 5 TO THE 8TH DIGIT, OR THE 16TH OF A DOUBLE
STYLE     EQUF      2,X1,S3
COUNT     EQUF      2,X1,H2
LINK      EQUF      3,X1,H1
MARK2     EQUF      6,X1,S1             . ANY CHARACTER BEFORE THE POWER OF A DOUBLE
MARK1     EQUF      6,X1,S2
PLACES    EQUF      6,X1,S3             . OF THE POWER
RETURN    EQUF      6,X1,H2
VALUE     EQUF      7,X1
WIDTH     EQUF      9,X1,S1
AFTER     EQUF      9,X1,S2             . DIGITS AFTER THE POINT
MINUS     EQUF      9,X1,S3
POWER     EQUF      9,X1,XH2
FIXED     EQU       0
SCIENTIFIC EQU      1
GENERAL   EQU       2
$(1)      LIT
EFLF1$*   LR,U      R1,FIXED
          J         SINGLE
EFLS1$*   LR,U      R1,SCIENTIFIC
          J         SINGLE
EFLG1$*   LR,U      R1,GENERAL
SINGLE    FEL       A1,A1
          LA,U      A3,2
          J         START
EFLF2$*   LR,U      R1,FIXED
          J         DOUBLE
EFLS2$*   LR,U      R1,SCIENTIFIC
          J         DOUBLE
EFLG2$*   LR,U      R1,GENERAL
DOUBLE    LA,U      A3,3
START     SX        X11,RETURN
          SR        R1,STYLE
          SA        A3,PLACES
          SA        A0,AFTER
          SSL       A0,6
          SA        A0,WIDTH
          SZ        MINUS
          JP        A1,POSITIVE
          DLN       A1,A1
          LA,U      A0,1
          TZ        A1
          SA        A0,MINUS
.
. THE NUMBER BECOMES D.DDD, AND A0 THE COUNT OF DIGITS BEFORE ITS TRUE POINT.
POSITIVE  LA,U      A0,1
          JZ        A1,SCALED
          J         SMALL
GROW      DFM       A1,TEN
          ANA,U     A0,1
SMALL     TLE       A1,ONE
          J         GROW
          J         LARGE
SHRINK    DFD       A1,TEN
          AA,U      A0,1
LARGE     TG        A1,TEN
          J         SHRINK
          TNZ       ROUND
          J         SCALED
          LSSL      A3,1
          DFA       A1,FIVES-4,A3
          TLE       A1,TEN
          J         SCALED
          DFD       A1,TEN
          AA,U      A0,1
SCALED    LA        A3,STYLE
          JNZ       A3,FLOATING
          J         FRACTION
TENTH     DFD       A1,TEN
          AA,U      A0,1
FRACTION  TLE,U     A0,1
          J         TENTH
          DS        A1,VALUE
          LA,U      A1,0
          J         LAYOUT
FLOATING  DS        A1,VALUE
          LA        A2,AFTER
          JN        A0,EXPONENT
          TNE,U     A3,GENERAL
          TLE       A2,A0
          J         EXPONENT
          J         SPLIT
EXPONENT  LA,U      A3,SCIENTIFIC
          SA        A3,STYLE
          ANA       A0,SCALE
          SA        A0,POWER
          LA        A0,SCALE
SPLIT     ANA       A2,A0
          TP        A2
          LA,U      A2,0
          SA        A2,AFTER
          LMJ       A3,TAIL
.
. A0 HAS THE DIGITS BEFORE THE POINT, AND A1 THE COLUMNS OF THE POWER.
LAYOUT    SA        A0,COUNT
          AA,U      A0,1,A1
          AA        A0,AFTER
          AA        A0,MINUS
          LNA       A0,A0
          AA        A0,WIDTH
          LMJ       X11,BLANKS
          LA,U      A0,'-'
          TZ        MINUS
          LMJ       X11,ECHAR$
          LMJ       X11,DIGITS
          LA,U      A0,'.'
          LMJ       X11,ECHAR$
          LA        A0,AFTER
          SA        A0,COUNT
          LMJ       X11,DIGITS
          LA        A0,STYLE
          JZ        A0,DONE
          LMJ       A3,TAIL
          TE,U      A0,SCIENTIFIC
          J         NOPOWER
          LA        A0,A2
          TZ        A0
          LMJ       X11,ECHAR$
          LA        A1,POWER
          LA,U      A0,'+'
          TP        A1
          LA,U      A0,'-'
          LMJ       X11,ECHAR$
          LMA       A0,POWER
          LA        A1,PLACES
          LMJ       X11,EDECZ$
          J         DONE
NOPOWER   LA        A0,A1
          LMJ       X11,BLANKS
DONE      LX        X11,RETURN
          J         0,X11
.
. TAIL GIVES THE COLUMNS OF THE POWER IN A1, AND ITS MARK IN A2. IT RETURNS BY A3.
TAIL      LA        A1,PLACES
          LA        A2,MARK1
          TE,U      A1,2
          LA        A2,MARK2
          AA,U      A1,1
          TZ        A2
          AA,U      A1,1
          J         0,A3
.
. BLANKS WRITES AS MANY AS A0 SAYS, IF THAT IS ABOVE ZERO.
BLANKS    SX        X11,LINK
          LA        A1,A0
          J         $+3
BLANK     LA,U      A0,' '
          LMJ       X11,ECHAR$
          JGD       A1,BLANK
          J         BACK
.
. DIGITS WRITES THE NEXT COUNT DIGITS OF VALUE.
DIGITS    SX        X11,LINK
DIGIT     LA        A0,COUNT
          JZ        A0,BACK
          ANA,U     A0,1
          SA        A0,COUNT
          DL        A1,VALUE
          LA,U      A0,'0'
          J         $+3
UNIT      DFAN      A1,ONE
          AA,U      A0,1
          TG        A1,ONE
          J         UNIT
          DFM       A1,TEN
          DS        A1,VALUE
          LMJ       X11,ECHAR$
          J         DIGIT
BACK      LX        X11,LINK
          J         0,X11
ONE       +         1.0D
TEN       +         10.0D
FIVES     +         5.0D*-7
          +         5.0D*-15
          END
