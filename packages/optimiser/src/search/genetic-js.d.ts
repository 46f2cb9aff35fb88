declare module "genetic-js" {
  export interface Scored<Entity> {
    fitness: number;
    entity: Entity;
  }

  export interface Engine<Entity> {
    configuration: {
      size: number;
      iterations: number;
      crossover: number;
      mutation: number;
      fittestAlwaysSurvives: boolean;
    };
    optimize(first: number, second: number): boolean;
    seed(): Entity;
    fitness(entity: Entity): number;
    /** Populations come sorted, the fittest first. */
    select1(population: Scored<Entity>[]): Entity;
    select2(population: Scored<Entity>[]): [Entity, Entity];
    crossover(mother: Entity, father: Entity): [Entity, Entity];
    mutate(entity: Entity): Entity;
    /** Returning false ends the run. */
    generation(population: Scored<Entity>[], generation: number): boolean;
    start(): void;
  }

  const Genetic: {
    create<Entity>(): Engine<Entity>;
    Optimize: Record<"Minimize" | "Maximize", (first: number, second: number) => boolean>;
  };
  export default Genetic;
}
