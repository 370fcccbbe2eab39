// The procedures whose bodies are in assembler.

// The address to which a frame returns.
public pure integer procedure caller(integer f); code;

// Goes to a procedure, which must not return, on a stack that is kept for the purpose.
public procedure on_reserve(integer closure); code;

// Sets A15, and gives what it was. After zero, the next call looks up the limit of the stack afresh.
public integer procedure set_limit(integer limit); code;

public procedure move_words(integer to, from, n); code;
public procedure fill_words(integer to, n, contents); code;

// Waits until the word at an address is clear, and sets it. Storing zero releases it.
public procedure lock(integer cell); code;

// Chooses the arithmetic faults that are caught. Any other gives zero and goes on.
public constant overflows = 0o04, underflows = 0o10, divide_faults = 0o20;
public procedure catch(integer conditions); code;

// MCORE$ and IOW$, which give false where the Exec would end the program.
public boolean procedure try_core(integer highest); code;
public boolean procedure try_io(integer packet); code;

// The value of a descriptor, as some type, in as many of the words as that takes.
public long_complex procedure fetch(descriptor d; integer type); code;

public pure integer procedure entier(double x); code;
public pure integer procedure round(double x); code;

// READ$, AREAD$ and READA$. An image may have 22 words, or 33 in ASCII.
// Each gives the words read, or one of the two constants.
public constant eof_card = -1, control_card = -2;
public integer procedure read_image(integer image); code;
public integer procedure read_ascii(integer image); code;
public integer procedure read_from(integer image, file_name); code;
