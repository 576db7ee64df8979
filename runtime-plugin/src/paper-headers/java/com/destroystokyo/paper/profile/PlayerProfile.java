package com.destroystokyo.paper.profile;

public interface PlayerProfile {
    void setProperty(ProfileProperty property);
}
