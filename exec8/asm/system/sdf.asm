. SDFIO$ READS AND WRITES THE IMAGES OF A DATA FILE OR AN ELEMENT ON MASS STORAGE.
.
. EACH ROUTINE IS CALLED BY LMJ X11 WITH THE ADDRESS OF A TABLE IN A0, AND MAY
. CHANGE A1-A5 AND R1. AN ERROR RETURN HAS THE I/O STATUS IN A5.
          AXR$
STATUS    EQUF      3,A0,S1             . WORDS 0-5 ARE AN I/O PACKET
FUNCTION  EQUF      3,A0,S2
WORDS     EQUF      4,A0,H1             . IN A BUFFER, WHICH IS WHOLE SECTORS
BUFFER    EQUF      4,A0,H2
SECTOR    EQUF      5,A0
FIRST     EQUF      6,A0,H1             . OF TWO BUFFERS, OF WHICH THIS ALONE IS USED
SECTORS   EQUF      7,A0,H1
MOST      EQUF      7,A0,H2             . WORDS OF AN IMAGE THAT IS READ
IMAGE     EQUF      8,A0,H2
USED      EQUF      9,A0,H2             . WORDS OF THE BUFFER
CONTROL   EQUF      10,A0               . THE IMAGE'S CONTROL WORD
$(1)      LIT
.
. SDFOO OPENS FOR OUTPUT. SDFO WRITES AN IMAGE AND SDFOC CLOSES; BOTH SKIP UNLESS THEY FAIL.
SDFOO*    LA,U      A1,010
          SA        A1,FUNCTION
          LA        A1,FIRST
          SA        A1,BUFFER
          SZ        USED
          J         0,X11
SDFO*     LA        A4,CONTROL
          LMJ       A3,LENGTH
          LA        A2,IMAGE
          J         PUT
NEXTOUT   LA        A4,0,A2
          AA,U      A2,1
PUT       LA        A1,USED
          AA        A1,BUFFER
          SA        A4,0,A1
          ANA       A1,BUFFER
          AA,U      A1,1
          SA        A1,USED
          TNE       A1,WORDS
          LMJ       A3,TRANSFER
          JGD       R1,NEXTOUT
          J         1,X11
SDFOC*    LA        A1,USED
          AA        A1,BUFFER
          LNA       A4,(0)
          SA        A4,0,A1
          LMJ       A3,TRANSFER
          J         1,X11
.
. SDFIO OPENS FOR INPUT, AND SKIPS UNLESS IT FAILS. SDFI READS AN IMAGE; IT RETURNS
. TO THE FIRST WORD AFTER AN ERROR, THE SECOND AT THE END, AND OTHERWISE THE THIRD.
SDFIO*    LA,U      A1,020
          SA        A1,FUNCTION
          LA        A1,FIRST
          SA        A1,BUFFER
          LMJ       A3,TRANSFER
          J         1,X11
SDFI*     LA        A1,USED
          TNE       A1,WORDS
          LMJ       A3,TRANSFER
          LA        A1,USED
          AA        A1,BUFFER
          LA        A4,0,A1
          SA        A4,CONTROL
          LA,S1     A5,0,A1
          TNE,U     A5,077
          J         1,X11
          LMJ       A3,LENGTH
          LA,U      A2,0
          J         STEP
NEXTIN    TNE       A1,WORDS
          LMJ       A3,TRANSFER
          LA        A1,USED
          AA        A1,BUFFER
          LA        A4,0,A1
          LA        A1,A2
          AA        A1,IMAGE
          TLE       A2,MOST
          SA        A4,0,A1
          AA,U      A2,1
STEP      LA        A1,USED
          AA,U      A1,1
          SA        A1,USED
          JGD       R1,NEXTIN
          J         2,X11
SDFIC*    J         0,X11
.
. LENGTH GIVES IN R1 THE WORDS THAT FOLLOW THE CONTROL WORD IN A4. IT RETURNS BY A3.
LENGTH    LA        A1,A4
          SSL       A1,24
          TP        A4
          LSSL      A1,30
          TP        A4
          SSL       A1,30
          LR        R1,A1
          J         0,A3
.
. TRANSFER MOVES THE BUFFER AND RETURNS BY A3, OR ELSE TAKES THE CALLER'S ERROR RETURN.
. A READ MAY REACH BEYOND THE END OF THE FILE, IF IT BRINGS SOMETHING.
TRANSFER  ER        IOW$
          LA        A5,STATUS
          TZ,H2     3,A0
          TE,U      A5,5
          JNZ       A5,0,X11
          LA        A1,SECTOR
          AA        A1,SECTORS
          SA        A1,SECTOR
          SZ        USED
          J         0,A3
          END
