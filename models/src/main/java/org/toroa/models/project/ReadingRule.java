package org.toroa.models.project;

import java.util.List;

/** One value from the {@code files} or {@code fishery_groups} section of toroa.yaml. Only ingest gives it a meaning. */
public record ReadingRule(List<String> path, String value) {}
