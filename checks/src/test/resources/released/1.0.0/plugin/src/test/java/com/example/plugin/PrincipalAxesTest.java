package com.example.plugin;

import eeg.api.stage.SpatialFilter;
import eeg.testkit.SpatialFilterContract;

class PrincipalAxesTest implements SpatialFilterContract {
    @Override
    public SpatialFilter stage() {
        return new PrincipalAxes();
    }
}
