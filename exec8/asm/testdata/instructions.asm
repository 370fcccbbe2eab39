          AXR$
$(1)
HERE      LA        A0,5                . = 100000000005
          LA,H1     A3,*5,*X2           . = 101062600005
          LA        A3,5,X2,H1          . = 101062000005
          LA        16,5,A0             . = 100114000005
          LX        A1,A2               . = 270320000016
          LR        R15,1               . = 230360000001
          SZ,S1     5,X1                . = 056401000005
          J         HERE+2              . = 742000000002+$1
          J         $-$                 . = 742000000000
          ER        PRINT$              . = 724400000000+PRINT$
          JK        3,5                 . = 742060000005
          JGD       R1,5                . = 702020000005
          NOP       0,0,*X3             . = 743003400000
          SN        A0,5                . = 020000000005
          ALRM                          . = 736200000000
. AN IMMEDIATE WITHOUT AN INDEX HAS 18 BITS.
          LA,U      A1,0777776          . = 107020777776
          LA,XU     A1,-1               . = 107420777776
          LA,XU     A1,-1,X1            . = 107421177776
          LA,U      A1,,A0              . = 107034000000
          LA,U      A1,'AB'             . = 107020000607
          LA,U      A1,HERE             . = 107020000000+$1:17-0
. THE GENERIC MNEMONICS COUNT A0-A3 AS INDEX REGISTERS.
          L         A0,5                . = 270300000005
          L         A4,5                . = 100100000005
          L         R1,5                . = 230020000005
          S         X1,5                . = 060020000005
          A         A4,5                . = 140100000005
          AN        X1,5                . = 250020000005
. THE FIELDS OF AN EQUF MERGE INTO THE INSTRUCTION.
COUNT     EQUF      5,X1,H1
SLOT      EQUF      2,X1
          LA        A0,COUNT+1          . = 101001000006
          LA        A0,COUNT-SLOT,X2    . = 101002000003
          +         COUNT               . = 001001000005
          I$        010,0,1,0,0,COUNT   . = 101021000005
          LA        A0,+(I$ 0,2,0,3,1,4) . = 101003200004
. THE FORM OF A LINE.
          LA        A0,5  A REMARK; IT'S WITHOUT A PERIOD . = 100000000005
J.
          la        a0, J               . = 100000000041+$1
          LA        A0,1+;              . = 100000000003
                    2
/         LA        A0,5                . = 100000000005
LOAD      EQU       LA
          LOAD,U    A0,5                . = 107000000005
          END
