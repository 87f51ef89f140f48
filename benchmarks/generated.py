"""The made-up recordings of the long and latency benchmarks: 64 EEG channels and an EOG at 1 kHz, with a planted effect."""
from collections.abc import Iterator
from pathlib import Path

import numpy

EEG = Path(__file__).resolve().parent.parent / "eeg"
RATE = 1000
TRIAL_SECONDS = 9
MICROVOLTS_PER_STEP = 0.1

# No name tells a place, so no pipeline can pick the motor strip. The EOG gives the eye check something to do.
NAMES = [*(f"ch{number}" for number in range(1, 65)), "EOG"]
CLASSES = {"imagery": ["left", "right"], "oddball": ["target", "other"], "flicker": ["13Hz", "17Hz"]}

# So many kinds of noise are drawn. Each trial takes one in each source, shifted, which is quicker than drawing anew.
NOISES = 256


def classes(paradigm: str) -> str:
    """What --classes takes for a written recording."""
    return ",".join(f"Stimulus/{name}={name}" for name in CLASSES[paradigm])


def trials(paradigm: str, count: int, seed: int) -> Iterator[tuple[str, numpy.ndarray]]:
    """The class and the microvolts, samples by channels, of trials that lie end to end. The cue is at 1 s."""
    channels, samples = len(NAMES), TRIAL_SECONDS * RATE
    mixing = (numpy.eye(channels) + 0.1 * numpy.random.default_rng(0).standard_normal((channels, channels))).astype("f")
    random = numpy.random.default_rng(seed)
    spectra = numpy.fft.rfft(random.standard_normal((NOISES, samples)))
    pink = numpy.fft.irfft(spectra / numpy.sqrt(1 + numpy.fft.rfftfreq(samples, 1 / RATE)))
    noises = numpy.tile(10 * pink / pink.std(), 2).astype("f")
    after_cue = numpy.arange(samples) / RATE - 1
    for _ in range(count):
        starts = zip(random.choice(NOISES, channels, replace=False), random.integers(samples, size=channels))
        sources = numpy.array([noises[noise, start : start + samples] for noise, start in starts])
        label = random.integers(2)
        if paradigm == "oddball":
            sources[0] += (label == 0) * 15 * numpy.exp(-(((after_cue - 0.35) / 0.08) ** 2))
        else:
            source, hertz = (label, 11) if paradigm == "imagery" else (0, (13, 17)[label])
            sources[source] += 3 * numpy.sin(2 * numpy.pi * hertz * after_cue) * (abs(after_cue - 2) < 2)
        yield CLASSES[paradigm][label], sources.T @ mixing


def write_recording(header: Path, paradigm: str, minutes: float) -> None:
    """Writes a BrainVision recording. Its samples are interleaved, the worst case for reading a channel at a time."""
    data, markers = header.with_suffix(".eeg"), header.with_suffix(".vmrk")
    marks = ["Brain Vision Data Exchange Marker File, Version 1.0", "[Marker Infos]"]
    with data.open("wb") as file:
        for index, (label, values) in enumerate(trials(paradigm, round(60 * minutes / TRIAL_SECONDS), seed=1)):
            file.write(numpy.rint(values / MICROVOLTS_PER_STEP).astype("<i2").tobytes())
            marks.append(f"Mk{index + 1}=Stimulus,{label},{(index * TRIAL_SECONDS + 1) * RATE + 1},1,0")
    markers.write_text("\n".join(marks) + "\n")
    lines = [
        "Brain Vision Data Exchange Header File Version 1.0",
        "[Common Infos]",
        f"DataFile={data.name}",
        f"MarkerFile={markers.name}",
        "DataFormat=BINARY",
        "DataOrientation=MULTIPLEXED",
        f"NumberOfChannels={len(NAMES)}",
        f"SamplingInterval={1_000_000 // RATE}",
        "[Binary Infos]",
        "BinaryFormat=INT_16",
        "[Channel Infos]",
        *(f"Ch{index + 1}={name},,{MICROVOLTS_PER_STEP},uV" for index, name in enumerate(NAMES)),
    ]
    header.write_text("\n".join(lines) + "\n")
