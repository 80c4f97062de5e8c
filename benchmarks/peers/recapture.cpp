// The geese's multistate model and the nine-state model of examples/wandering-albatross, for TMB.
// The matrices are made once for each year, and the forward algorithm skips their structural zeros.
#include <TMB.hpp>

template <class Type>
struct Chain {
  std::vector<matrix<Type> > initial, moves, first, events;
  // 1 where a move or an event is possible.
  matrix<int> can_move, can_show;

  Chain(int states, int kinds, int years)
      : initial(years, matrix<Type>::Zero(1, states)),
        moves(1, matrix<Type>::Zero(states, states)),
        first(years, matrix<Type>::Zero(states, kinds)),
        events(years, matrix<Type>::Zero(states, kinds)),
        can_move(states, states),
        can_show(states, kinds) {}

  // Every parameter is strictly inside (0, 1) when the tape is made, so a zero then is a zero always.
  void find_zeros() {
    for (int from = 0; from < can_move.rows(); from++) {
      for (int to = 0; to < can_move.cols(); to++) can_move(from, to) = asDouble(moves[0](from, to)) > 0;
      for (int event = 0; event < can_show.cols(); event++) can_show(from, event) = asDouble(events[1](from, event)) > 0;
    }
  }

  Type probability(const matrix<int> &histories, int bird, int marked) {
    int states = can_move.rows();
    std::vector<Type> now(states), next(states);
    std::vector<char> possible(states), reached(states);
    for (int state = 0; state < states; state++) {
      possible[state] = can_show(state, histories(bird, marked));
      if (possible[state]) now[state] = initial[marked](0, state) * first[marked](state, histories(bird, marked));
    }
    for (int year = marked + 1; year < histories.cols(); year++) {
      int event = histories(bird, year);
      for (int to = 0; to < states; to++) {
        reached[to] = false;
        if (!can_show(to, event)) continue;
        for (int from = 0; from < states; from++) {
          if (!possible[from] || !can_move(from, to)) continue;
          Type term = now[from] * moves[0](from, to);
          next[to] = reached[to] ? next[to] + term : term;
          reached[to] = true;
        }
        if (reached[to]) next[to] *= events[year](to, event);
      }
      now.swap(next);
      possible.swap(reached);
    }
    Type sum = 0;
    for (int state = 0; state < states; state++) {
      if (possible[state]) sum += now[state];
    }
    return sum;
  }
};

// Survival and detection by site, and six logits of movement.
template <class Type>
Chain<Type> geese(vector<Type> b, int years) {
  Chain<Type> chain(4, 4, years);
  int next = 6;
  for (int site = 0; site < 3; site++) {
    vector<Type> odds(3);
    for (int to = 0; to < 3; to++) odds(to) = to == site ? Type(1) : exp(b(next++));
    Type survival = invlogit(b(site)), detection = invlogit(b(3 + site));
    for (int to = 0; to < 3; to++) chain.moves[0](site, to) = survival * odds(to) / odds.sum();
    chain.moves[0](site, 3) = 1 - survival;
    for (int year = 0; year < years; year++) {
      chain.initial[year](0, site) = 1;
      chain.first[year](site, site + 1) = 1;
      chain.events[year](site, site + 1) = detection;
      chain.events[year](site, 0) = 1 - detection;
      chain.events[year](3, 0) = 1;
    }
  }
  chain.moves[0](3, 3) = 1;
  return chain;
}

// States FB, SB, PFB and PSB of class 1, the same of class 2, and dead. b has 2 survivals, 4 chances of breeding, 4 of
// success, the share of failed breeders, class 1's intercept and trend, and then yearly assignment and detection.
template <class Type>
Chain<Type> albatross(vector<Type> b, int years) {
  Chain<Type> chain(9, 4, years);
  for (int state = 0; state < 8; state++) {
    int base = 4 * (state / 4), status = state % 4;
    Type survival = invlogit(b(state / 4)), breeding = invlogit(b(2 + status)), success = invlogit(b(6 + status));
    chain.moves[0](state, base) = survival * breeding * (1 - success);
    chain.moves[0](state, base + 1) = survival * breeding * success;
    chain.moves[0](state, base + 2 + status % 2) = survival * (1 - breeding);
    chain.moves[0](state, 8) = 1 - survival;
    for (int year = 0; year < years; year++) {
      chain.events[year](state, 0) = chain.events[year](8, 0) = 1;
      if (status > 1) continue;
      // The trend is centred and scaled, as Toroa's is.
      Type failed = invlogit(b(10)), share = invlogit(b(11) + b(12) * Type((year - 24.5) / 14.4));
      chain.initial[year](0, state) = (status == 0 ? failed : 1 - failed) * (base == 0 ? share : 1 - share);
      Type told = invlogit(b(13 + status * years + year));
      chain.first[year](state, status + 1) = told;
      chain.first[year](state, 3) = 1 - told;
      if (year == 0) continue;
      Type detection = invlogit(b(13 + 2 * years + status * (years - 1) + year - 1));
      chain.events[year](state, 0) = 1 - detection;
      chain.events[year](state, status + 1) = detection * told;
      chain.events[year](state, 3) = detection * (1 - told);
    }
  }
  chain.moves[0](8, 8) = 1;
  return chain;
}

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_INTEGER(is_geese);
  DATA_IMATRIX(histories);
  DATA_IVECTOR(marked);
  DATA_VECTOR(counts);
  PARAMETER_VECTOR(b);
  Chain<Type> chain = is_geese ? geese(b, histories.cols()) : albatross(b, histories.cols());
  chain.find_zeros();
  parallel_accumulator<Type> nll(this);
  for (int bird = 0; bird < histories.rows(); bird++) {
    nll -= counts(bird) * log(chain.probability(histories, bird, marked(bird)));
  }
  return nll;
}
