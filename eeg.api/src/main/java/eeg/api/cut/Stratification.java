package eeg.api.cut;

import eeg.api.stage.Seed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Deals trials to folds like cards: shuffled, one class after another. */
public final class Stratification {
    private Stratification() {}

    /**
     * A fold for each trial, such that the folds are as equal as can be in size and in each class. The windows of one
     * block are alike whatever their class, so they are dealt as one card.
     */
    public static int[] deal(Selection trials, int folds, Seed seed) {
        List<List<Integer>> cards = cards(trials.events());
        SplittableRandom random = seed.random();
        for (int i = cards.size() - 1; i > 0; i--) {
            Collections.swap(cards, i, random.nextInt(i + 1));
        }
        int[] fold = new int[trials.size()];
        int dealt = 0;
        for (int c = 0; c < trials.classes().names().size(); c++) {
            for (List<Integer> card : cards) {
                if (trials.events().get(card.get(0)).classIndex() == c) {
                    int own = dealt++ % folds;
                    card.forEach(trial -> fold[trial] = own);
                }
            }
        }
        return fold;
    }

    /** The number of cards of each class: of blocks where the trials are windows, and otherwise of trials. */
    public static int[] counts(Selection trials) {
        int[] counts = new int[trials.classes().names().size()];
        cards(trials.events())
                .forEach(card -> counts[trials.events().get(card.get(0)).classIndex()]++);
        return counts;
    }

    /** The trials that must stay together. */
    private static List<List<Integer>> cards(List<TrialEvent> events) {
        Map<Object, List<Integer>> cards = new LinkedHashMap<>();
        for (int i = 0; i < events.size(); i++) {
            TrialEvent event = events.get(i);
            Object key = event.block().isPresent()
                    ? List.of(event.run(), event.block().get())
                    : i;
            cards.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
        }
        return new ArrayList<>(cards.values());
    }
}
