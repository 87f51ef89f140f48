package eeg.io.numpy;

import eeg.api.data.InputException;
import eeg.io.array.Value;
import eeg.io.common.Faults;
import eeg.io.common.Limits;
import eeg.io.common.MappedBytes;
import eeg.io.common.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The variables in an array of objects: texts, numbers and arrays, and lists and dictionaries of them. */
final class PickledValues {
    /** How the description of a pickle that is not understood starts. */
    static final String UNREAD = "pickled objects that are not read";

    private static final int DEEPEST = 8;

    /** A pickle may refer to one object many times over, and even to itself, so the work is counted. */
    private long values;

    private long textBytes;

    private PickledValues() {}

    /** What a pickle holds. A file may well have one that nobody needs, so a fault is described and not thrown. */
    static Value read(MappedBytes memory, long start) {
        try {
            return new PickledValues().value(Pickle.read(memory, start), 0);
        } catch (InputException e) {
            return new Value.Other(UNREAD + ": " + e.getMessage());
        }
    }

    private Value value(Object object, int depth) {
        Limits.EVENTS.check(++values);
        if (depth > DEEPEST) {
            throw new InputException("they are nested too deeply");
        } else if (object instanceof Double number) {
            return numbers(List.of(), List.of(number));
        } else if (object instanceof Pickle.Items list) {
            return sequence(List.of(list.items().size()), list.items(), depth);
        } else if (object instanceof Pickle.Pairs pairs) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (int i = 0; i + 1 < pairs.items().size(); i += 2) {
                fields.put(
                        value(pairs.items().get(i), depth + 1).string(),
                        value(pairs.items().get(i + 1), depth + 1));
                Limits.CHANNELS.check(fields.size());
            }
            return Value.Struct.of(fields);
        } else if (object instanceof Pickle.Call call && !isCallOf(call, "_codecs.encode")) {
            return rebuilt(call, depth);
        }
        return new Value.Strings(List.of(text(object).strip()));
    }

    /** NumPy 2 has renamed its module core. */
    private static boolean isCallOf(Pickle.Call call, String function) {
        return call.function() instanceof Pickle.Name name
                && name.text().replace("._core.", ".core.").equals(function);
    }

    private Value rebuilt(Pickle.Call call, int depth) {
        if (isCallOf(call, "numpy.core.multiarray.scalar")) {
            return plain(item(call.arguments(), 0), List.of(), false, item(call.arguments(), 1));
        }
        if (!isCallOf(call, "numpy.core.multiarray._reconstruct")
                || call.state().isEmpty()) {
            String name = call.function() instanceof Pickle.Name known ? known.text() : "";
            return new Value.Other(UNREAD + ": they need the code of " + Faults.quote(name));
        }
        // An array's state is a version, its shape, its type, whether it is in Fortran's order, and its elements.
        Object state = call.state().get(0);
        List<Integer> shape = new ArrayList<>();
        for (Object size : items(item(state, 1))) {
            shape.add(
                    Limits.SAMPLES.check(size instanceof Double number && shape.size() < 32 ? number.longValue() : -1));
        }
        if (item(state, 4) instanceof Pickle.Items objects) {
            return shape.isEmpty() ? value(item(objects, 0), depth + 1) : sequence(shape, objects.items(), depth);
        }
        return plain(item(state, 2), shape, item(state, 3) instanceof Double flag && flag != 0, item(state, 4));
    }

    /** An array of numbers or of texts of one width. Its type has a code such as f8, and its byte order in its state. */
    private Value plain(Object type, List<Integer> shape, boolean fortran, Object data) {
        if (!(type instanceof Pickle.Call dtype) || dtype.state().isEmpty()) {
            throw new InputException("an array has no type");
        }
        Pickle.Blob blob = blob(data);
        String code = text(item(dtype.state().get(0), 1)) + text(item(dtype.arguments(), 0));
        Value array = Npy.elements(blob.memory(), blob.start(), blob.length(), code, shape, fortran);
        if (array instanceof Value.Strings) {
            Limits.TEXT.check(textBytes += blob.length());
            Limits.EVENTS.check(values += array.length());
        }
        return array;
    }

    /** Numbers alone become an array of numbers, and single texts with or without numbers one of texts. */
    private Value sequence(List<Integer> shape, List<Object> objects, int depth) {
        if (Value.Numeric.count(shape) != objects.size()) {
            throw new InputException("an array of the shape " + shape + " has " + objects.size() + " elements");
        }
        if (objects.stream().allMatch(Double.class::isInstance)) {
            Limits.EVENTS.check(values += objects.size());
            return numbers(shape, objects.stream().map(Double.class::cast).toList());
        }
        List<Value> elements = new ArrayList<>();
        for (Object object : objects) {
            Value element = value(object, depth + 1);
            if (element instanceof Value.Other) {
                return element;
            }
            elements.add(element);
        }
        if (elements.stream().allMatch(one -> one instanceof Value.Numeric number && number.length() == 1)) {
            return numbers(shape, elements.stream().map(Value::number).toList());
        }
        return elements.stream().allMatch(element -> element.length() == 1)
                ? new Value.Strings(elements.stream().map(Value::string).toList())
                : new Value.Cells(elements);
    }

    private static Value numbers(List<Integer> shape, List<Double> numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.size()).order(ByteOrder.LITTLE_ENDIAN);
        numbers.forEach(bytes::putDouble);
        return new Value.Numeric(shape, false, false, SampleType.FLOAT64, () -> MappedBytes.of(bytes.array()), 0);
    }

    /** Protocol 2 has no bytes in Python 3, and asks for a text to be encoded in Latin-1 instead. */
    private Pickle.Blob blob(Object object) {
        if (object instanceof Pickle.Call call && item(call.arguments(), 0) instanceof String text) {
            Limits.TEXT.check(textBytes += text.length());
            return new Pickle.Blob(MappedBytes.of(text.getBytes(StandardCharsets.ISO_8859_1)), 0, text.length());
        } else if (object instanceof Pickle.Blob blob) {
            return blob;
        }
        throw new InputException("they hold something other than texts, numbers and arrays");
    }

    private String text(Object object) {
        if (object instanceof String text) {
            Limits.TEXT.check(textBytes += text.length());
            return text;
        }
        Pickle.Blob blob = blob(object);
        Limits.TEXT.check(textBytes += blob.length());
        return new String(blob.memory().bytes(blob.start(), blob.length()), StandardCharsets.UTF_8);
    }

    private static List<Object> items(Object tuple) {
        return tuple instanceof Pickle.Items list ? list.items() : List.of();
    }

    private static Object item(Object tuple, int index) {
        if (index >= items(tuple).size()) {
            throw new InputException("an array is incomplete");
        }
        return items(tuple).get(index);
    }
}
