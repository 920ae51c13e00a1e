sample();
