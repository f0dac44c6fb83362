package io.dicrotic.api.training;

import java.util.List;
import java.util.Map;

/** A method with its settings, and every setting's value under each preset, and its named grids for a sweep. */
public record MethodInfo(
        String name,
        String summary,
        String kind,
        List<String> input,
        List<String> target,
        List<SettingInfo> settings,
        String defaultPreset,
        Map<String, Map<String, String>> presets,
        Map<String, List<Map<String, List<String>>>> grids) {
    /** One setting. Its type is {@code integer}, {@code number}, {@code boolean} or {@code choice}. */
    public record SettingInfo(String name, String type, String allowed, String description) {}
}
