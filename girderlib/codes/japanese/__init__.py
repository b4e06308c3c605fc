"""Japanese rules of 1964 to 1970, as Fujii, Fukumoto, Nishino and Okumura (1971) quote them in their part 3."""
