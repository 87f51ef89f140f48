package com.example.plugin;

import eeg.api.stage.Classifier;
import eeg.testkit.ClassifierContract;

class NaiveBayesTest implements ClassifierContract {
    @Override
    public Classifier stage() {
        return new NaiveBayes();
    }
}
