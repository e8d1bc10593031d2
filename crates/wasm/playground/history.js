// Undo and redo, as a list of recipes.

export class History {
  #recipes;
  #position = 0;

  /** @param {Recipe} recipe */
  constructor(recipe) {
    this.#recipes = [recipe];
  }

  get present() {
    return this.#recipes[this.#position];
  }

  /** @param {Recipe} recipe */
  push(recipe) {
    this.#recipes.splice(++this.#position, Infinity, recipe);
  }

  /** @param {-1 | 1} direction */
  canMove(direction) {
    return this.#position + direction in this.#recipes;
  }

  /** @param {-1 | 1} direction */
  move(direction) {
    if (this.canMove(direction)) this.#position += direction;
  }
}
