/** Half of a 16 m Fink roof truss, with its factored forces. */
export const EXAMPLE_TABLE = `member,role,length (m),out-of-plane length (m),tension (kN),compression (kN)
1,chord,2.154,2.154,46.57,114.97
2,chord,2.154,2.154,47.45,110.44
3,chord,2.154,2.154,48.33,105.91
4,chord,2.154,2.154,49.21,101.38
5,chord,2.320,4.640,106.75,41.78
6,chord,2.320,4.640,91.50,34.14
7,chord,6.720,4.640,61.00,18.86
8,web,0.862,0.862,5.67,11.33
9,web,2.320,2.320,15.25,7.64
10,web,1.723,1.723,11.35,22.65
11,web,2.320,2.320,15.25,7.64
12,web,0.862,0.862,5.67,11.33
13,web,2.320,2.320,30.50,15.28
14,web,2.320,2.320,45.75,22.92
`;
