/**
 * For each step of each built-in lesson: null, or the right answer and a wrong one.
 * Those about the paper's example are from its published solution, and the others were worked out by hand.
 */
export const ANSWERS = {
  "stop-or-go": [null, ["217", "220"], ["Wait for another", "Accept it"], ["236.67", "217"], null],
  budget: [
    null,
    ["11/4", "4"],
    ["From 4", "From 3"],
    ["It stays the same", "It rises"],
    ["Less than half the time", "Never"],
  ],
  coin: [null, ["More", "Less"], ["More", "The same"], ["One", "Two"], null, null, ["Lower", "Higher"]],
  "by-hand": [
    ["6", "22"],
    ["3", "5"],
    ["A", "B"],
    ["8", "5"],
    ["2", "1"],
    ["5", "2"],
    ["5/2", "5"],
    ["10/3", "7/3"],
    ["11.5", "37/3"],
    ["1/2", "1"],
    ["3/2", "3/4"],
    ["1/5", "1/4"],
    null,
    null,
  ],
  visits: [["2", "3"], ["0.165", "0.736"], null, null, null],
  polygon: [
    ["1", "1/2"],
    ["2", "1"],
    ["S", "R"],
    ["Where the line cuts the edge from R to S", "At the corner R"],
    ["3/7", "1/2"],
    null,
  ],
  price: [
    ["Less", "Just that"],
    ["Just the same", "More"],
    null,
    ["47/15", "3"],
    ["Whether to fly or walk", "There is no coin"],
  ],
  care: [["0", "2"], ["1.8", "18"], ["2", "3"], ["No", "Yes"], null, null],
};
