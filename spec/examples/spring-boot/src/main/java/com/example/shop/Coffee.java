package com.example.shop;

import java.util.List;

record Coffee(String name, String origin, String notes, int cents, String colour) {
  static final List<Coffee> ALL =
      List.of(
          new Coffee("Yirgacheffe", "Ethiopia", "Jasmine, lemon and black tea", 1850, "#e0b341"),
          new Coffee("Huila", "Colombia", "Red apple, caramel and cocoa", 1600, "#c8553d"),
          new Coffee("Nyeri", "Kenya", "Blackcurrant and grapefruit", 1950, "#7d4a82"),
          new Coffee("Ijen Plateau", "Java", "Dark chocolate and cedar", 1500, "#4f772d"),
          new Coffee("Antigua", "Guatemala", "Toffee, orange and spice", 1700, "#e07a2f"),
          new Coffee("Cerrado", "Brazil", "Hazelnut and milk chocolate", 1350, "#8a6240"));
}
