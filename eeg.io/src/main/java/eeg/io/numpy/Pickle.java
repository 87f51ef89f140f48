package eeg.io.numpy;

import eeg.api.data.InputException;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a Python pickle of protocol 2 to 4 as plain data. A pickle is a program for a stack machine that may call any
 * function. Here nothing is ever called: a call is only written down, and {@link PickledValues} makes sense of the few
 * with which NumPy rebuilds its arrays.
 *
 * <p>The results are {@code Double} (None is NaN), {@code String} and the types below.
 */
final class Pickle {
    /** A list or a tuple. */
    record Items(List<Object> items) {}

    /** A dictionary, with its keys and values in turn. */
    record Pairs(List<Object> items) {}

    /** Bytes that stay in the file. */
    record Blob(MappedBytes memory, long start, long length) {}

    /** The name of a function or class, with its module. */
    record Name(String text) {}

    /** A call that was not made, and the state, if any, that its result would have been given. */
    record Call(Object function, Object arguments, List<Object> state) {}

    private final MappedBytes memory;
    private final List<Object> stack = new ArrayList<>();
    private final Deque<Integer> marks = new ArrayDeque<>();
    private final Map<Long, Object> memo = new HashMap<>();
    private long position;

    private Pickle(MappedBytes memory, long start) {
        this.memory = memory;
        this.position = start;
    }

    /** The object of a pickle. */
    static Object read(MappedBytes memory, long start) {
        Pickle pickle = new Pickle(memory, start);
        int steps = 0;
        for (long code = pickle.next(SampleType.UINT8); code != '.'; code = pickle.next(SampleType.UINT8)) {
            Limits.VALUES.check(++steps);
            pickle.step((int) code);
        }
        return pickle.pop();
    }

    /** The codes and their names are those of Python's module pickletools. */
    private void step(int code) {
        switch (code) {
            case 0x80 -> blob(1); // PROTO
            case 0x95 -> blob(8); // FRAME
            case 'N' -> stack.add(Double.NaN); // NONE
            case 0x88, 0x89 -> stack.add(code == 0x88 ? 1.0 : 0.0); // NEWTRUE, NEWFALSE
            case 'K' -> stack.add((double) next(SampleType.UINT8)); // BININT1
            case 'M' -> stack.add((double) next(SampleType.UINT16)); // BININT2
            case 'J' -> stack.add((double) next(SampleType.INT32)); // BININT
            case 0x8a -> stack.add(integer(bytes(next(SampleType.UINT8)))); // LONG1
            case 'G' -> stack.add(ByteBuffer.wrap(bytes(Double.BYTES)).getDouble()); // BINFLOAT
            case 0x8c -> stack.add(text(next(SampleType.UINT8))); // SHORT_BINUNICODE
            case 'X' -> stack.add(text(next(SampleType.UINT32))); // BINUNICODE
            case 'C', 'U' -> stack.add(blob(next(SampleType.UINT8))); // SHORT_BINBYTES, SHORT_BINSTRING
            case 'B', 'T' -> stack.add(blob(next(SampleType.UINT32))); // BINBYTES, BINSTRING
            case 0x8e -> stack.add(blob(next(SampleType.INT64))); // BINBYTES8
            case '(' -> marks.push(stack.size()); // MARK
            case ')', ']' -> stack.add(new Items(new ArrayList<>())); // EMPTY_TUPLE, EMPTY_LIST
            case '}' -> stack.add(new Pairs(new ArrayList<>())); // EMPTY_DICT
            case 0x85, 0x86, 0x87 -> stack.add(new Items(pop(code - 0x84))); // TUPLE1 to TUPLE3
            case 't' -> stack.add(new Items(popToMark())); // TUPLE
            case 'a', 'b' -> addToTop(pop(1)); // APPEND, BUILD
            case 's' -> addToTop(pop(2)); // SETITEM
            case 'e', 'u' -> addToTop(popToMark()); // APPENDS, SETITEMS
            case 'q' -> memo.put(next(SampleType.UINT8), top()); // BINPUT
            case 'r' -> memo.put(next(SampleType.UINT32), top()); // LONG_BINPUT
            case 0x94 -> memo.put((long) memo.size(), top()); // MEMOIZE
            case 'h' -> recall(next(SampleType.UINT8)); // BINGET
            case 'j' -> recall(next(SampleType.UINT32)); // LONG_BINGET
            case 'c' -> stack.add(new Name(line() + "." + line())); // GLOBAL
            case 0x93 -> stack.add(name(pop(2))); // STACK_GLOBAL
            case 'R', 0x81 -> { // REDUCE, NEWOBJ
                List<Object> call = pop(2);
                stack.add(new Call(call.get(0), call.get(1), new ArrayList<>()));
            }
            default -> throw unreadable();
        }
    }

    private InputException unreadable() {
        return new InputException("the pickle is damaged at byte " + position + ", or holds more than plain data");
    }

    private long next(SampleType type) {
        return memory.whole(type, blob(type.bytes()).start());
    }

    private Blob blob(long length) {
        memory.require(position, length, "a pickle");
        position += length;
        return new Blob(memory, position - length, length);
    }

    private byte[] bytes(long length) {
        return memory.bytes(blob(length).start(), length);
    }

    private String text(long length) {
        return new String(bytes(length), StandardCharsets.UTF_8);
    }

    private String line() {
        StringBuilder line = new StringBuilder();
        for (long letter = next(SampleType.UINT8); letter != '\n'; letter = next(SampleType.UINT8)) {
            Limits.LINE.check(line.append((char) letter).length());
        }
        return line.toString();
    }

    /** A signed integer of any length, lowest byte first. */
    private static double integer(byte[] bytes) {
        double value = 0;
        for (int i = bytes.length - 1; i >= 0; i--) {
            value = 256 * value + (i == bytes.length - 1 ? bytes[i] : bytes[i] & 0xFF);
        }
        return value;
    }

    private Name name(List<Object> parts) {
        if (parts.get(0) instanceof String module
                && parts.get(1) instanceof String member
                && module.length() + member.length() < 256) {
            return new Name(module + "." + member);
        }
        throw unreadable();
    }

    private Object top() {
        if (stack.isEmpty()) {
            throw unreadable();
        }
        return stack.get(stack.size() - 1);
    }

    private Object pop() {
        return pop(1).get(0);
    }

    private List<Object> pop(int count) {
        if (count < 0 || count > stack.size()) {
            throw unreadable();
        }
        List<Object> top = stack.subList(stack.size() - count, stack.size());
        List<Object> items = new ArrayList<>(top);
        top.clear();
        return items;
    }

    private List<Object> popToMark() {
        return pop(marks.isEmpty() ? -1 : stack.size() - marks.pop());
    }

    private void addToTop(List<Object> items) {
        if (top() instanceof Items list) {
            list.items().addAll(items);
        } else if (top() instanceof Pairs dictionary) {
            dictionary.items().addAll(items);
        } else if (top() instanceof Call call) {
            call.state().addAll(items);
        } else {
            throw unreadable();
        }
    }

    private void recall(long key) {
        Object remembered = memo.get(key);
        if (remembered == null) {
            throw unreadable();
        }
        stack.add(remembered);
    }
}
