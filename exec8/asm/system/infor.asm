. INFOR$ TAKES APART THE STATEMENT THAT CALLED A PROCESSOR.
.
. EACH ROUTINE IS CALLED BY LMJ X11 AND MAY CHANGE A0-A5 AND R1. ALL BUT DUSE$
. SKIP THE NEXT INSTRUCTION IF THEY SUCCEED.
          AXR$
          ELT$
$(0)      LIT
INFOR$*   +         0                   . (WORDS, ADDRESS) OF THE TABLE
ELT$*     RES       14
USE       '@USE  '
          RES       2
          ',     '
FILE$*    RES       8
WANTED    +         0
SOURCE    +         0
RETURN    +         0
NOTABLE   'PROCESSOR CALL ERROR    '
NOCARD    'ABNORMAL RETURN FROM READ$    '
NOROOM    'TOO MANY SPECIFICATIONS '
$(1)
.
. RINF$ READS THE TABLE INTO (WORDS, ADDRESS), AND PUTS A ZERO AFTER IT.
. IF IT FAILS, A1 NUMBERS THE CAUSE AND A0 IS A PRINT$ WORD THAT TELLS IT.
RINF$*    SA        A0,INFOR$
          LA,H2     A2,INFOR$
          LA,H1     A3,INFOR$
MORE      LA,U      A1,3
          TLE,U     A3,2
          J         FAIL
          LA        A0,A2
          LXI,U     A0,ENDED
          ER        READ$
          LA,U      A1,1
          TOP       A0,(1*/31)
          J         FAIL
          AA,U      A2,0,A0
          ANA,U     A3,0,A0
          SZ        0,A2
          TEP       A0,(1*/30)
          J         MORE
          J         1,X11
ENDED     LA,U      A1,2
FAIL      LA        A0,CAUSES-1,A1
          J         0,X11
CAUSES    +         0104,NOTABLE
          +         0105,NOCARD
          +         0104,NOROOM
.
. SINF$ FINDS THE SUBFIELD WHOSE CONTROL WORD HAS A0 AS ITS LEFT HALF. IT GIVES THE
. TEXT IN A0 AND A1, THE CONTROL WORD'S ADDRESS IN A2 AND THE CHARACTERS IN A3.
SINF$*    LA,H2     A2,INFOR$
          J         NEXT
PASS      AA,S6     A2,0,A2
NEXT      AA,U      A2,1
          TNZ       0,A2
          J         0,X11
          TE,H1     A0,0,A2
          J         PASS
          LA        A0,1,A2
          LA        A1,('      ')
          LA,S5     A3,0,A2
          LA,S6     A4,0,A2
          TLE,U     A4,2
          J         1,X11
          LA        A1,2,A2
          AA,U      A3,6
          J         1,X11
.
. SELT$ FILLS THE TABLE ELT$ FROM THE OPERAND FIELD WHOSE NUMBER IS IN A0. A FIELD THAT
. BEGINS WITH A PERIOD TAKES THE FILE OF THE ONE BEFORE, WHOSE NUMBER IS THEN IN CFN.
. IF THE FIELD IS EMPTY, A0 ADDRESSES THE NEXT CONTROL WORD, OR THE ZERO AT THE END.
SELT$*    SX        X11,RETURN
          SA,H2     A0,WANTED
          SZ        ELT$
          SZ        ELT$+1
          LA        A5,WANTED
          J         ELEMENT
EARLIER   ANA,U     A5,1
          SA        A5,CFN
ELEMENT   LA        A0,A5
          LSSL      A0,6
          AA,U      A0,010006
          LMJ       X11,SINF$
          J         FILE
          LA,S4     A0,0,A2
          TLE,U     A5,2
          J         FILE
          TNE,U     A0,'.'
          J         EARLIER
FILE      SA        A5,SOURCE
          LA,U      A5,7
PART      LA        A0,WANTED
          TLE,U     A5,5
          LA        A0,SOURCE
          LSSL      A0,6
          AA        A0,A5
          AA,U      A0,010001
          LMJ       X11,SINF$
          J         ABSENT
          LA        A2,A5
          EX        TEXTS,A2
          EX        LENGTHS,A2
ABSENT    JGD       A5,PART
          LX        X11,RETURN
          LA        A0,FQUAL
          TZ        FQL
          TE        A0,('      ')
          J         QUALIFIED
          SZ        FQL
          LA,U      A0,1
          SA        A0,IQF
QUALIFIED TZ        FNL
          J         CYCLE
          SZ        CFN
          TZ        ELT$+1
          J         CYCLE
          LA        A1,WANTED
          LSSL      A1,6
          AA,U      A1,010000
          LA,H2     A0,INFOR$
          J         $+2
BEFORE    AA,S6     A0,0,A0
          AA,U      A0,1
          TZ        0,A0
          TLE,H1    A1,0,A0
          J         0,X11
          J         BEFORE
. ECC GETS THE CYCLE'S SIGN, OR E IF IT IS ABOVE 63, AND BEC ITS SIZE. NONE IS -0.
CYCLE     LA,U      A3,'-'
          LA,U      A2,0
          LA        A4,ECL
          JZ        A4,DECODED
          LA,U      A3,0
          LA        A1,ECYC
          J         ANOTHER
DIGIT     LA,U      A0,0
          LDSL      A0,6
          TLE,U     A0,'0'
          J         SIGNED
          MSI,U     A2,10
          AA        A2,A0
          ANA,U     A2,'0'
          J         ANOTHER
SIGNED    LA        A3,A0
ANOTHER   JGD       A4,DIGIT
          TG,U      A2,64
          LA,U      A3,'E'
DECODED   SA        A3,ECC
          SA        A2,BEC
          J         1,X11
TEXTS     DS        A0,FQUAL
          DS        A0,FNAME
          SA        A0,FCYC
          SA        A0,RKEY
          SA        A0,WKEY
          DS        A0,ENAME
          DS        A0,EVER
          SA        A0,ECYC
LENGTHS
I         DO        5 , SA,S1+1-I A3,ELT$
I         DO        3 , SA,S1+1-I A3,ELT$+1
.
. DUSE$ MAKES THE NAME IN A0 AND A1 STAND FOR THE FILE IN ELT$, OR FOR TPF$. IT LEAVES
. THAT FILE'S NAME IN FILE$, AND THE STATUS OF CSF$ IN A0.
DUSE$*    SX        X11,RETURN
          J         $+2
RIGHT     DSC       A0,6
          AND,U     A1,077
          TNE,U     A2,' '
          TNE       A0,('      ')
          J         $+2
          J         RIGHT
          DS        A0,USE+1
          LA        A0,('      ')
          LA,U      A1,7
          SA        A0,FILE$,A1
          JGD       A1,$-1
          LA,U      A4,0                . CHARACTERS SO FAR
          DL        A0,FQUAL
          LR        R1,FQL
          LMJ       X11,TEXT
          LA,U      A5,'*'
          TNZ       FQL
          TZ        IQF
          LMJ       X11,ONE
          DL        A0,FNAME
          LR        R1,FNL
          TZ        FNL
          J         NAMED
          LA        A0,('TPF$  ')
          LR,U      R1,4
NAMED     LMJ       X11,TEXT
          TNZ       FCL
          J         KEYS
          LA,U      A5,'('
          LMJ       X11,ONE
          LA        A0,FCYC
          LR        R1,FCL
          LMJ       X11,TEXT
          LA,U      A5,')'
          LMJ       X11,ONE
KEYS      LA,U      A5,'/'
          TNZ       RKL
          TZ        WKL
          LMJ       X11,ONE
          LA        A0,RKEY
          LR        R1,RKL
          LMJ       X11,TEXT
          LA,U      A5,'/'
          TZ        WKL
          LMJ       X11,ONE
          LA        A0,WKEY
          LR        R1,WKL
          LMJ       X11,TEXT
          LA        A0,(12,USE)
          ER        CSF$
          LX        X11,RETURN
          J         0,X11
. TEXT ADDS R1 CHARACTERS OF A0 AND A1 TO FILE$, AND ONE THE CHARACTER IN A5.
ONE       LR,U      R1,0
          J         STORE
TAKE      LDSC      A0,6
          LA        A5,A1
STORE     LA        A3,A4
          LA,U      A2,0
          DI,U      A2,6
          EX        STORES,A3
          AA,U      A4,1
TEXT      JGD       R1,TAKE
          J         0,X11
STORES
I         DO        6 , SA,S1+1-I A5,FILE$,A2
          END
