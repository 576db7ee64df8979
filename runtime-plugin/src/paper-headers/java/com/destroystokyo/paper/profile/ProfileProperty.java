package com.destroystokyo.paper.profile;

public class ProfileProperty {
    public ProfileProperty(String name, String value) {}
}
