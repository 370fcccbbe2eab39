. AN ELEMENT OF AN ARRAY ON THE DRUM, IF IT IS IN THE PAGE LAST USED.
. PAGES.ALG DECLARES THESE TWO ROUTINES, AND HAS THE REST OF THEIR WORK.
          AXR$
LASTREAD  FIELD     last_read
LASTWRITTEN FIELD   last_written
WORDS     FIELD     element_words
BOUNDS    FIELD     page_below          . PAGE_LAST FOLLOWS
SHIFT     FIELD     page_shift
CHANGED   FIELD     page_changed

. FIND PAGE,MISS GIVES THE PAGER IN A0, THE PAGE IN A1, THE PLACE IN A2.
FIND*     PROC
          LA,H1     A0,2,X9
          LA        A1,FIND(1,1),A0
          DL        A2,BOUNDS,A1
          TNZ       HASTASKS$$
          TW        A2,3,X9
          J         FIND(1,2)
          LA        A2,3,X9
          AA        A2,SHIFT,A1
          END
$(1)
FETCHPAGED$$* FIND  LASTREAD,FETCHMISS$$
          DL        A2,0,A2
          J         0,X11
STOREPAGED$$* FIND  LASTWRITTEN,STOREMISS$$
          LA,U      A4,1
          SA        A4,CHANGED,A1
          DL        A4,4,X9
          SA        A4,0,A2
          LA        A0,WORDS,A0
          TE,U      A0,1
          SA        A5,1,A2
          J         0,X11
          END
