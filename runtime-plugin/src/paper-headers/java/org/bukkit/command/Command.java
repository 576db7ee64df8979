package org.bukkit.command;

public class Command {}
