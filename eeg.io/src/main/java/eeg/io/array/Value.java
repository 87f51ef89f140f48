package eeg.io.array;

import eeg.api.data.Event;
import eeg.api.data.Text;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.Numbers;
import eeg.io.common.SampleType;
import eeg.io.common.StridedSamples;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A variable of a MATLAB or NumPy file. */
public sealed interface Value {
    /** What a file has where it has nothing. */
    static Value none() {
        return new Other("empty");
    }

    /** A list whose elements are made when they are asked for, as most of an EEGLAB file never is. */
    static List<Value> lazily(int size, IntFunction<Value> element) {
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Its kind and size, for messages. */
    String describe();

    /** Its elements as text: strings as they are, numbers as labels. */
    default List<String> strings() {
        return List.of();
    }

    /** The number of {@link #strings}, if they lie in one row or column, or else 0. */
    default long length() {
        return 0;
    }

    /** Its first element as text, or nothing. */
    default String string() {
        return strings().stream().findFirst().orElse("");
    }

    /** Its only element as a number, or NaN. */
    default double number() {
        return length() == 1 ? Numbers.parse(string()) : Double.NaN;
    }

    /** A field of its first element, if it is a structure and has one. */
    default Value field(String name) {
        return none();
    }

    /** Its elements, if it holds cells or structures. */
    default List<Value> elements() {
        return List.of();
    }

    /**
     * Numbers that stay where they are until they are asked for.
     *
     * @param columnMajor whether the first index runs fastest
     * @param integer whether the variable has an integer type, whichever type it is stored in
     */
    record Numeric(
            List<Integer> shape,
            boolean columnMajor,
            boolean integer,
            SampleType type,
            Supplier<MappedBytes> memory,
            long start)
            implements Value {
        /** The number of elements in an array of a shape, which is refused if it overflows. */
        public static long count(List<Integer> shape) {
            double count = shape.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
            if (!(count < 1e15) || shape.stream().anyMatch(size -> size < 0)) {
                throw Faults.damaged("an array claims the shape " + shape);
            }
            return (long) count;
        }

        /** The bytes from one element to the next along an axis. */
        public long stride(int axis) {
            return type.bytes() * count(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
        }

        /** The size of an axis; 1 for any beyond the last. */
        public int size(int axis) {
            return axis < shape.size() ? shape.get(axis) : 1;
        }

        /** The array as channels, with its trials end to end. An axis beyond the last stands for one that is absent. */
        public StridedSamples grid(int trialAxis, int channelAxis, int sampleAxis) {
            IntToLongFunction step = axis -> axis < shape.size() ? stride(axis) : type.bytes();
            return new StridedSamples(
                    memory.get(),
                    StridedSamples.columns(start, step.applyAsLong(channelAxis), type, size(channelAxis)),
                    step.applyAsLong(sampleAxis),
                    size(sampleAxis),
                    step.applyAsLong(trialAxis));
        }

        /** An element, counted in the order of the file. */
        public double at(long index) {
            return memory.get().number(type, start + index * type.bytes());
        }

        /** The elements of a short array, in the order of the file. */
        public double[] toArray() {
            MappedBytes bytes = memory.get();
            double[] values = new double[Limits.EVENTS.check(count(shape))];
            Arrays.setAll(values, i -> bytes.number(type, start + (long) i * type.bytes()));
            return values;
        }

        @Override
        public long length() {
            return shape.stream().filter(size -> size != 1).count() <= 1 ? count(shape) : 0;
        }

        @Override
        public double number() {
            return count(shape) == 1 ? toArray()[0] : Double.NaN;
        }

        @Override
        public List<String> strings() {
            return Arrays.stream(toArray())
                    .mapToObj(value -> Double.isFinite(value) ? Numbers.label(value) : Event.UNLABELLED)
                    .toList();
        }

        @Override
        public String describe() {
            return shape.isEmpty()
                    ? "number"
                    : shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }
    }

    /** One text, or several. */
    record Strings(@Override List<String> strings) implements Value {
        @Override
        public long length() {
            return strings.size();
        }

        @Override
        public String describe() {
            return Text.count(strings.size(), "text");
        }
    }

    /** A cell array, or an array of several structures. */
    record Cells(@Override List<Value> elements) implements Value {
        @Override
        public long length() {
            return elements.stream().allMatch(cell -> cell.length() <= 1 && !(cell instanceof Struct))
                    ? elements.size()
                    : 0;
        }

        @Override
        public List<String> strings() {
            return elements.stream().map(Value::string).toList();
        }

        @Override
        public String describe() {
            return Text.count(elements.size(), "cell");
        }
    }

    /** One structure, or the variables of a file. A field is read when it is asked for. */
    record Struct(List<String> names, Function<String, Value> fields) implements Value {
        public static Struct of(Map<String, Value> fields) {
            return new Struct(List.copyOf(fields.keySet()), name -> fields.getOrDefault(name, none()));
        }

        @Override
        public Value field(String name) {
            return names.contains(name) ? fields.apply(name) : none();
        }

        @Override
        public List<Value> elements() {
            return List.of(this);
        }

        @Override
        public String describe() {
            return "structure";
        }
    }

    /** Something that holds no signal and is never decoded, such as an object or a pickle. */
    record Other(@Override String describe) implements Value {}
}
